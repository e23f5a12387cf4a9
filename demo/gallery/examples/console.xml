<panel childLayout="vertical" width="324">
  <control id="console" name="nifty-console" lines="9"
           paddingTop="6"/>
  <control id="chat" name="nifty-chat" lines="7"
           sendLabel="Send" marginTop="20"/>
</panel>
