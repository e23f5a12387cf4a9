<panel childLayout="vertical" width="324">
  <panel style="card">
    <text style="heading" text="${BIND.answer}"/>
    <panel style="row" height="${THEME.controlSize}">
      <!-- await Menu.show(nifty, entries, button) -->
      <control id="actions" name="button" label="Menu" width="*">
        <interact onClick="showMenu()"/>
      </control>
      <panel width="10"/>
      <!-- await MessageBox.show(nifty, { message, buttons }) -->
      <control id="quit" name="button" label="Message" width="*">
        <interact onClick="askToQuit()"/>
      </control>
    </panel>
  </panel>

  <control id="notice" name="nifty-messagebox" marginTop="20"
           width="324" height="160" messageBoxType="info"
           heading="Update ready"
           message="A message box can also stand in a screen."
           buttonCaptions="Install, Later"/>
</panel>
