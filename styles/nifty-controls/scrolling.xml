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

  <controlDefinition name="scrollPanel" style="nifty-scrollpanel" controller="ScrollPanelControl" childRootId="#scrollpanel">
    <panel childLayout="vertical" visibleToMouse="true">
      <panel childLayout="horizontal" height="*">
        <panel id="#scrollpanel" style="#scrollpanel" childLayout="absolute" childClip="true" width="*" height="*"/>
        <control id="#vertical-scrollbar" name="verticalScrollbar" focusable="false"/>
      </panel>
      <panel childLayout="horizontal">
        <control id="#horizontal-scrollbar" name="horizontalScrollbar" focusable="false" width="*"/>
        <panel id="#bottom-right" style="#bottom-right"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="listBox" style="nifty-listbox" controller="ListBoxControl">
    <panel childLayout="vertical" focusable="true" visibleToMouse="true">
      <panel childLayout="horizontal" height="*">
        <panel id="#scrollpanel" style="#scrollpanel" childLayout="absolute" childClip="true" width="*" height="*" visibleToMouse="true">
          <panel id="#child-root" style="#child-root" childLayout="vertical" x="0" y="0" height="sum"/>
        </panel>
        <control id="#vertical-scrollbar" name="verticalScrollbar" focusable="false"/>
      </panel>
      <panel childLayout="horizontal">
        <control id="#horizontal-scrollbar" name="horizontalScrollbar" focusable="false" width="*"/>
        <panel id="#bottom-right" style="#bottom-right"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="nifty-listbox-item">
    <text style="nifty-listbox-item"/>
  </controlDefinition>

  <controlDefinition name="treeBox" style="nifty-listbox" controller="TreeBoxControl">
    <control name="listBox" style="#tree"/>
  </controlDefinition>

  <controlDefinition name="nifty-treebox-item">
    <panel style="nifty-treebox-item" childLayout="horizontal" visibleToMouse="true">
      <image id="#tree-item-icon" style="#icon" visibleToMouse="true"/>
      <text id="#tree-item-caption" style="#caption"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="dropDown" style="nifty-drop-down" controller="DropDownControl">
    <panel style="#panel" childLayout="horizontal" focusable="true" visibleToMouse="true">
      <panel id="#panel-text" style="#panel-text" childLayout="center" childClip="true" width="*" valign="center">
        <text id="#text" style="#text"/>
      </panel>
      <panel id="#panel-icon" style="#panel-icon" childLayout="center" valign="center">
        <image id="#icon" style="#icon"/>
      </panel>
    </panel>
  </controlDefinition>
</nifty-controls>
