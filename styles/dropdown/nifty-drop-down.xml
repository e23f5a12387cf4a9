<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="fonts.xml"/>
  <useStyles filename="listbox/nifty-listbox-style.xml"/>

  <style id="nifty-drop-down#panel" base="nifty-raised">
    <attributes height="${THEME.controlSize}"/>
  </style>
  <style id="nifty-drop-down#text" base="base-font">
    <attributes color="${THEME.text}" width="100%" textHAlign="left" textIndent="8"/>
  </style>
  <style id="nifty-drop-down#icon">
    <attributes filename="nifty-icons/arrow-down.svg" color="${THEME.muted}" width="${THEME.controlSize}" height="${THEME.controlSize}"/>
  </style>
  <style id="nifty-drop-down#list-panel">
    <attributes shadowColor="${THEME.field}cc" shadowBlur="6" borderRadius="${THEME.radius}"/>
  </style>
</nifty-styles>
