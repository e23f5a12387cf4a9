<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-textfield#panel" base="nifty-sunken">
    <attributes childLayout="overlay" height="${THEME.controlSize}" placeholderColor="${THEME.muted}" highlightColor="${THEME.accent}55"/>
    <effect>
      <onHover name="changeMouseCursor" id="text"/>
    </effect>
  </style>
  <style id="nifty-textfield#field">
    <attributes childLayout="center" childClip="true" padding="0px,2px"/>
  </style>
  <style id="nifty-textfield#text" base="base-font">
    <attributes color="${THEME.text}" align="left" textHAlign="left" textIndent="4"/>
  </style>
  <style id="nifty-textfield#cursor">
    <attributes width="1px" backgroundColor="${THEME.text}"/>
  </style>

  <style id="nifty-textarea#panel" base="nifty-textfield#panel">
    <attributes height="88px"/>
  </style>
  <style id="nifty-textarea#field" base="nifty-textfield#field">
    <attributes padding="4px,9px,4px,2px"/>
  </style>
  <style id="nifty-textarea#text" base="nifty-textfield#text">
    <attributes valign="top"/>
  </style>
  <style id="nifty-textarea#cursor" base="nifty-textfield#cursor"/>
  <style id="nifty-textarea#thumb">
    <attributes width="3px" borderRadius="2" backgroundColor="${THEME.muted}88"/>
  </style>
</nifty-styles>
