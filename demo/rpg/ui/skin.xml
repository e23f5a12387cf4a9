<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-default-styles.xml"/>
  <useStyles filename="skin-text.xml"/>
  <useStyles filename="skin-controls.xml"/>

  <!-- Dims the village behind a menu. -->
  <style id="shade">
    <attributes childLayout="flex" justifyContent="center" alignItems="center" safeArea="true" visibleToMouse="true"
                backgroundGradient="radial(#1d0c0466, #140803dd)"/>
    <effect>
      <onStartScreen name="fade" length="140"/>
      <onEndScreen name="fade" start="#f" end="#0" length="90"/>
    </effect>
  </style>

  <style id="line">
    <attributes childLayout="flex" alignItems="center" gap="8"/>
  </style>
  <style id="stack">
    <attributes childLayout="flex" flexDirection="column" gap="6"/>
  </style>
  <!-- Lies over all of a flex parent. -->
  <style id="cover">
    <attributes position="absolute" left="0" top="0" right="0" bottom="0"/>
  </style>
  <style id="icon">
    <attributes flexShrink="0" imageFit="contain"/>
  </style>
  <style id="divider">
    <attributes filename="skin.json#divider" width="220" height="13" alignSelf="center" flexShrink="0"/>
  </style>
  <style id="plaque" base="stack">
    <attributes backgroundImage="skin.json#plaque" padding="12,16"/>
  </style>
  <style id="leather" base="stack">
    <attributes backgroundImage="skin.json#leather" padding="12"/>
  </style>
  <style id="card" base="line">
    <attributes backgroundImage="skin.json#card" padding="9,12,11,12"/>
  </style>
  <style id="pill" base="line">
    <attributes backgroundColor="#24130df0" borderColor="#dba23e88" borderWidth="1" borderRadius="12" padding="2,10" gap="5"/>
  </style>
</nifty-styles>
