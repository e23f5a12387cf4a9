<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="scrollbar/nifty-scrollbar-style.xml"/>

  <style id="nifty-listbox" base="nifty-sunken"/>
  <style id="nifty-listbox#child-root">
    <attributes padding="0,1px"/>
  </style>
  <style id="nifty-listbox#bottom-right">
    <attributes width="${THEME.controlSize}" height="${THEME.controlSize}"/>
  </style>

  <!-- The states of any row. A template can take this as its style, or as a base. -->
  <style id="nifty-listbox-row">
    <attributes width="100%" borderRadius="${THEME.radius}"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.text}14"/>
      <onCustom customKey="select" name="restyle" backgroundColor="${THEME.accent}47" length="0" neverStopRendering="true"/>
      <onCustom customKey="focus" name="restyle" borderWidth="1" borderColor="${THEME.accent}" length="0" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="nifty-listbox-item" base="nifty-listbox-row">
    <attributes font="aurulent-sans-16.fnt" color="${THEME.text}" textHAlign="left" textIndent="7" textLineHeight="${THEME.controlSize}" textMinHeight="${THEME.controlSize}"/>
  </style>
</nifty-styles>
