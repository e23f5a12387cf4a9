<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="fonts.xml"/>
  <useStyles filename="listbox/nifty-listbox-style.xml"/>

  <style id="nifty-treebox-item" base="nifty-listbox-row">
    <attributes height="${THEME.controlSize+1}"/>
  </style>
  <style id="nifty-treebox-item#icon">
    <attributes filename="nifty-icons/arrow-right.svg" color="${THEME.muted}" valign="center"/>
    <effect>
      <onHover name="restyle" color="${THEME.text}"/>
      <onCustom customKey="expanded" name="changeImage" active="nifty-icons/arrow-down.svg" length="0" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="nifty-treebox-item#caption" base="base-font">
    <attributes color="${THEME.text}" valign="center"/>
  </style>
</nifty-styles>
