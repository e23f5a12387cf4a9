<?xml version="1.0" encoding="UTF-8"?>
<nifty-controls>
  <controlDefinition name="horizontalSlider" style="nifty-horizontal-slider" controller="SliderControl">
    <panel style="#panel" childLayout="horizontal" focusable="true" visibleToMouse="true">
      <image id="#left" style="#left"/>
      <image id="#background" style="#background" childLayout="absolute" width="*">
        <panel id="#fill" style="#fill" x="0" y="0" width="0" height="0"/>
        <image id="#position" style="#position"/>
      </image>
      <image id="#right" style="#right"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="verticalSlider" style="nifty-vertical-slider" controller="SliderControl">
    <panel style="#panel" childLayout="vertical" focusable="true" visibleToMouse="true">
      <image id="#up" style="#up"/>
      <image id="#background" style="#background" childLayout="absolute" height="*">
        <panel id="#fill" style="#fill" x="0" y="0" width="0" height="0"/>
        <image id="#position" style="#position"/>
      </image>
      <image id="#down" style="#down"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="horizontalScrollbar" style="nifty-horizontal-scrollbar" controller="ScrollbarControl">
    <panel style="#panel" childLayout="horizontal" focusable="true" visibleToMouse="true">
      <image id="#left" style="#left"/>
      <image id="#background" style="#background" childLayout="absolute" width="*">
        <image id="#position" style="#position"/>
      </image>
      <image id="#right" style="#right"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="verticalScrollbar" style="nifty-vertical-scrollbar" controller="ScrollbarControl">
    <panel style="#panel" childLayout="vertical" focusable="true" visibleToMouse="true">
      <image id="#up" style="#up"/>
      <image id="#background" style="#background" childLayout="absolute" height="*">
        <image id="#position" style="#position"/>
      </image>
      <image id="#down" style="#down"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="progressBar" style="nifty-progress-bar" controller="StandardProgressBar">
    <panel style="#panel" childLayout="horizontal">
      <image id="#fill" style="#fill"/>
    </panel>
  </controlDefinition>
</nifty-controls>
