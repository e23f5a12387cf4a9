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

  <controlDefinition name="checkbox" style="nifty-checkbox-style" controller="CheckboxControl" withLabel="nifty-labelled-checkbox">
    <panel style="#panel" focusable="true" visibleToMouse="true">
      <image id="#select" style="#select"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="radioButton" style="nifty-radiobutton-style" controller="RadioButtonControl" withLabel="nifty-labelled-radio">
    <panel style="#panel" focusable="true" visibleToMouse="true">
      <image id="#select" style="#select"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-labelled-checkbox" style="nifty-checkbox-style" controller="CheckboxControl" label="">
    <panel style="#labelled" childLayout="horizontal" focusable="true" visibleToMouse="true">
      <panel id="#box" style="#panel" valign="center">
        <image id="#select" style="#select"/>
      </panel>
      <text id="#text" style="#label" text="$label" valign="center"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-labelled-radio" style="nifty-radiobutton-style" controller="RadioButtonControl" label="">
    <panel style="#labelled" childLayout="horizontal" focusable="true" visibleToMouse="true">
      <panel id="#box" style="#panel" valign="center">
        <image id="#select" style="#select"/>
      </panel>
      <text id="#text" style="#label" text="$label" valign="center"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="joystick" style="nifty-joystick" controller="StandardJoystick" roleDescription="${nifty.joystick}">
    <panel style="#panel" childLayout="center" focusable="true" autoFocus="false" visibleToMouse="true">
      <panel id="#base" style="#base" childLayout="center">
        <panel id="#knob" style="#knob"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="keyBinding" style="nifty-key-binding" controller="StandardKeyBinding" prompt="${nifty.pressKey}">
    <panel style="#panel" childLayout="center" focusable="true" visibleToMouse="true">
      <text id="#text" style="#text"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="radioButtonGroup" controller="RadioButtonGroupControl">
    <panel width="0px" height="0px" visible="false"/>
  </controlDefinition>

  <controlDefinition name="imageSelect" style="nifty-image-select" controller="ImageSelectControl">
    <panel style="#panel" childLayout="horizontal" align="center" valign="center" height="$imageHeight" focusable="true"
           visibleToMouse="true">
      <panel id="#back" style="#back-button">
        <interact onClick="backClick()"/>
        <image id="#back-icon" style="#back-icon"/>
      </panel>
      <panel style="#image-panel">
        <image id="#image" style="#image" width="$imageWidth" height="$imageHeight"/>
      </panel>
      <panel id="#forward" style="#forward-button">
        <interact onClick="forwardClick()"/>
        <image id="#forward-icon" style="#forward-icon"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-default-hint" style="nifty-default-hint">
    <panel style="#panel">
      <text id="#hint-text" style="#text #hint-text"/>
    </panel>
  </controlDefinition>
</nifty-controls>
