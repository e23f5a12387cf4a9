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
</nifty-controls>
