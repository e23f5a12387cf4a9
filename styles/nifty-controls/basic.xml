<?xml version="1.0" encoding="UTF-8"?>
<nifty-controls>
  <controlDefinition name="label" style="nifty-label" controller="LabelControl">
    <text childClip="true"/>
  </controlDefinition>

  <controlDefinition name="button" style="nifty-button" controller="ButtonControl" label="">
    <panel style="#panel" focusable="true" visibleToMouse="true">
      <text id="#text" style="#text" text="$label"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="checkbox" style="nifty-checkbox-style" controller="CheckboxControl">
    <panel style="#panel" focusable="true" visibleToMouse="true">
      <image id="#select" style="#select"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-default-hint" style="nifty-default-hint">
    <panel style="#panel">
      <text id="#hint-text" style="#text"/>
    </panel>
  </controlDefinition>
</nifty-controls>
