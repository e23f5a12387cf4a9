<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="textfield/nifty-textfield.xml"/>
  <useStyles filename="scrollbar/nifty-scrollbar-style.xml"/>

  <style id="nifty-console#panel" base="nifty-well">
    <attributes backgroundColor="${THEME.field}f0" errorColor="${THEME.danger}"/>
  </style>
  <style id="nifty-console-listbox#line">
    <attributes font="Inter.woff2#size=11&amp;lineHeight=14" color="${THEME.text}" textHAlign="left" textIndent="7"/>
  </style>

  <style id="nifty-console-textfield#panel" base="nifty-textfield#panel">
    <attributes height="${THEME.controlSize-3}"/>
  </style>
  <style id="nifty-console-textfield#field" base="nifty-textfield#field"/>
  <style id="nifty-console-textfield#text" base="nifty-textfield#text">
    <attributes font="Inter.woff2#size=11&amp;lineHeight=14"/>
  </style>
  <style id="nifty-console-textfield#cursor" base="nifty-textfield#cursor"/>
</nifty-styles>
