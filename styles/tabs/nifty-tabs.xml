<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-tabs#panel" base="nifty-surface">
    <attributes childLayout="center" width="100%" padding="8px,16px,24px,16px" borderRadius="${THEME.radius}"/>
  </style>
  <style id="nifty-tab"/>
  <style id="nifty-tab-button#panel" base="nifty-focusable">
    <attributes childLayout="center" width="100px" height="23px" padding="0px,7px" backgroundColor="${THEME.field}"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.hover}" length="90"/>
    </effect>
  </style>
  <style id="nifty-tab-button#text" base="tab-font">
    <attributes color="${THEME.muted}"/>
  </style>
  <style id="nifty-tab-button-active#panel" base="nifty-tab-button#panel">
    <attributes backgroundColor="${THEME.control}"/>
    <effect>
      <onActive name="border" post="true" color="${THEME.accent}" border="0,0,2,0" inset="0,6,2,6"/>
    </effect>
  </style>
  <style id="nifty-tab-button-active#text" base="tab-font">
    <attributes color="${THEME.text}"/>
  </style>
</nifty-styles>
