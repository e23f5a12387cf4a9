<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-image-select#panel" base="nifty-sunken"/>
  <style id="nifty-image-select#image-panel">
    <attributes childLayout="center" width="*"/>
  </style>
  <style id="nifty-image-select#back-button" base="nifty-flat">
    <attributes childLayout="center" width="${THEME.controlSize}" height="100%"/>
  </style>
  <style id="nifty-image-select#forward-button" base="nifty-image-select#back-button"/>
  <style id="nifty-image-select#back-icon">
    <attributes filename="nifty-icons/arrow-left.svg" color="${THEME.text}"/>
    <effect>
      <onDisabled name="fade" start="#4" end="#4"/>
    </effect>
  </style>
  <style id="nifty-image-select#forward-icon" base="nifty-image-select#back-icon">
    <attributes filename="nifty-icons/arrow-right.svg"/>
  </style>
</nifty-styles>
