<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-ranges.xml"/>

  <style id="nifty-slider-track">
    <attributes backgroundColor="${THEME.hover}" fillColor="${THEME.accent}" borderRadius="3" align="center" valign="center"/>
  </style>
  <!-- The track names these colours, so that a track that a game has replaced is not painted over. -->
  <style id="nifty-slider-fill">
    <attributes backgroundColor="$fillColor" shadowColor="$fillGlow" shadowBlur="8" borderRadius="3"/>
  </style>
  <style id="nifty-slider-thumb">
    <attributes width="${THEME.controlSize-8}" height="${THEME.controlSize-8}" backgroundColor="${THEME.text}" borderRadius="${THEME.controlSize}"/>
    <effect>
      <onHover name="restyle" shadowColor="${THEME.accent}aa" shadowBlur="5" length="90"/>
      <onClick name="restyle" backgroundColor="${THEME.accent}" length="0" neverStopRendering="true"/>
    </effect>
  </style>

  <style id="nifty-horizontal-slider#panel" base="nifty-range">
    <attributes height="${THEME.controlSize}"/>
  </style>
  <style id="nifty-horizontal-slider#left" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-left.svg"/>
  </style>
  <style id="nifty-horizontal-slider#right" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-right.svg"/>
  </style>
  <style id="nifty-horizontal-slider#background" base="nifty-slider-track">
    <attributes height="5px"/>
  </style>
  <style id="nifty-horizontal-slider#fill" base="nifty-slider-fill"/>
  <style id="nifty-horizontal-slider#position" base="nifty-slider-thumb"/>

  <style id="nifty-vertical-slider#panel" base="nifty-range">
    <attributes width="${THEME.controlSize}"/>
  </style>
  <style id="nifty-vertical-slider#up" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-up.svg"/>
  </style>
  <style id="nifty-vertical-slider#down" base="nifty-range-button">
    <attributes filename="nifty-icons/arrow-down.svg"/>
  </style>
  <style id="nifty-vertical-slider#background" base="nifty-slider-track">
    <attributes width="5px"/>
  </style>
  <style id="nifty-vertical-slider#fill" base="nifty-slider-fill"/>
  <style id="nifty-vertical-slider#position" base="nifty-slider-thumb"/>
</nifty-styles>
