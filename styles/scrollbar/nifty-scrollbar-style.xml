<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-ranges.xml"/>

  <style id="nifty-scrollbar-track">
    <attributes backgroundColor="${THEME.text}10" borderRadius="4" align="center" valign="center"/>
  </style>
  <style id="nifty-scrollbar-thumb">
    <attributes backgroundColor="${THEME.muted}99" borderRadius="4"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.muted}" length="90"/>
      <onClick name="restyle" backgroundColor="${THEME.accent}" length="0" neverStopRendering="true"/>
    </effect>
  </style>

  <style id="nifty-horizontal-scrollbar#panel" base="nifty-range">
    <attributes height="${THEME.controlSize}"/>
  </style>
  <style id="nifty-horizontal-scrollbar#left" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-left.svg"/>
  </style>
  <style id="nifty-horizontal-scrollbar#right" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-right.svg"/>
  </style>
  <style id="nifty-horizontal-scrollbar#background" base="nifty-scrollbar-track">
    <attributes height="7px"/>
  </style>
  <style id="nifty-horizontal-scrollbar#position" base="nifty-scrollbar-thumb">
    <attributes height="7px"/>
  </style>

  <style id="nifty-vertical-scrollbar#panel" base="nifty-range">
    <attributes width="${THEME.controlSize}"/>
  </style>
  <style id="nifty-vertical-scrollbar#up" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-up.svg"/>
  </style>
  <style id="nifty-vertical-scrollbar#down" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-down.svg"/>
  </style>
  <style id="nifty-vertical-scrollbar#background" base="nifty-scrollbar-track">
    <attributes width="7px"/>
  </style>
  <style id="nifty-vertical-scrollbar#position" base="nifty-scrollbar-thumb">
    <attributes width="7px"/>
  </style>
</nifty-styles>
