<?xml version="1.0" encoding="UTF-8"?>
<nifty-controls>
  <controlDefinition name="textfield" style="nifty-textfield" controller="TextFieldControl">
    <panel style="#panel" focusable="true" visibleToMouse="true">
      <panel id="#field" style="#field">
        <text id="#text" style="#text"/>
      </panel>
      <panel id="#cursor-panel" style="#cursor-panel" childLayout="absolute">
        <image id="#cursor" style="#cursor" visible="false"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="textArea" style="nifty-textarea" controller="TextAreaControl">
    <panel style="#panel" focusable="true" visibleToMouse="true">
      <panel id="#field" style="#field">
        <text id="#text" style="#text"/>
      </panel>
      <panel id="#cursor-panel" style="#cursor-panel" childLayout="absolute">
        <image id="#cursor" style="#cursor" visible="false"/>
        <panel id="#thumb" style="#thumb" visible="false"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-console" style="nifty-console" controller="ConsoleControl" lines="10">
    <panel style="#panel nifty-console-panel" childLayout="vertical">
      <control id="#listBox" name="listBox" style="nifty-console-listbox" displayItems="$lines" horizontal="off"
               vertical="optional" selectionMode="Disabled" focusable="false" accessibleName="${nifty.output}">
        <text style="#line nifty-console-listbox-item"/>
      </control>
      <control id="#textInput" name="textfield" style="nifty-console-textfield" accessibleName="${nifty.command}"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-chat" style="nifty-chat" controller="ChatControl" lines="10" sendLabel="${nifty.send}"
                     chatLineHeight="25px" chatLineIconWidth="25px" chatLineIconHeight="25px">
    <panel style="#mainPanel" childLayout="vertical" width="100%">
      <panel style="#chatPanel" childLayout="horizontal">
        <control id="#chatBox" name="nifty-chat-list" width="*" accessibleName="${nifty.messages}"/>
        <panel width="9px" height="0"/>
        <control id="#playerList" name="nifty-chat-list" width="25%" accessibleName="${nifty.players}"/>
      </panel>
      <panel height="9px"/>
      <panel childLayout="horizontal">
        <control id="#chat-text-input" name="textfield" width="*" accessibleName="${nifty.message}"/>
        <panel width="9px" height="0"/>
        <control id="#chat-text-button" name="button" width="25%" label="$sendLabel"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-chat-list">
    <control name="listBox" style="nifty-chat-listbox" displayItems="$lines" horizontal="off" vertical="optional"
             selectionMode="Disabled" focusable="false">
      <panel style="#line" childLayout="horizontal" height="$chatLineHeight">
        <image style="#icon"/>
        <text style="#text"/>
      </panel>
    </control>
  </controlDefinition>
</nifty-controls>
