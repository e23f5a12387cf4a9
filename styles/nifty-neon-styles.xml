<?xml version="1.0" encoding="UTF-8"?>
<!-- Redefines only what the default theme defines, so that loading that one again switches back. -->
<nifty-styles>
  <useStyles filename="nifty-default-styles.xml"/>

  <themeValue id="surface" value="#090a1f"/>
  <themeValue id="field" value="#03030e"/>
  <themeValue id="control" value="#10153a"/>
  <themeValue id="hover" value="#1c2762"/>
  <themeValue id="text" value="#e6fbff"/>
  <themeValue id="muted" value="#93b1dc"/>
  <themeValue id="accent" value="#2ee6ff"/>
  <themeValue id="warning" value="#ffe14d"/>
  <themeValue id="danger" value="#ff6ad0"/>
  <themeValue id="radius" value="2"/>
  <themeValue id="panelRadius" value="3"/>

  <style id="button-font">
    <attributes font="Inter-SemiBold.woff2#size=13&amp;lineHeight=16"/>
  </style>
  <style id="tab-font" base="button-font"/>

  <style id="nifty-focusable">
    <attributes autoContrast="true" borderRadius="${THEME.radius}" borderWidth="1" borderColor="${THEME.accent}80"/>
    <effect>
      <onFocus name="restyle" borderColor="${THEME.text}" borderWidth="2" shadowColor="${THEME.accent}" shadowBlur="12"/>
      <onDisabled name="fade" start="#5" end="#5"/>
    </effect>
  </style>
  <style id="nifty-raised" base="nifty-focusable">
    <attributes backgroundColor="${THEME.control}" borderColor="${THEME.accent}" shadowColor="${THEME.accent}73"
                shadowBlur="8"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.hover}" shadowColor="${THEME.accent}cc" length="90"/>
      <onClick name="restyle" backgroundColor="${THEME.field}" borderColor="${THEME.danger}"
               shadowColor="${THEME.danger}" length="0" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="nifty-sunken" base="nifty-focusable">
    <attributes backgroundColor="${THEME.field}" shadowColor="${THEME.accent}33" shadowBlur="6"/>
    <effect>
      <onHover name="restyle" borderColor="${THEME.accent}" shadowColor="${THEME.accent}8c" length="90"/>
    </effect>
  </style>
  <style id="nifty-flat" base="nifty-focusable">
    <attributes borderColor="${THEME.accent}00"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.accent}29" length="90"/>
      <onClick name="restyle" backgroundColor="${THEME.danger}40" length="0" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="nifty-lit">
    <attributes backgroundColor="${THEME.accent}" shadowColor="${THEME.accent}cc" shadowBlur="8"/>
  </style>
  <style id="nifty-surface">
    <attributes backgroundColor="${THEME.surface}" autoContrast="true" borderRadius="${THEME.panelRadius}" borderWidth="1"
                borderColor="${THEME.accent}59" shadowColor="${THEME.accent}24" shadowBlur="12"/>
  </style>
  <style id="nifty-floating" base="nifty-surface">
    <attributes borderColor="${THEME.accent}" shadowColor="${THEME.accent}73" shadowBlur="20"/>
  </style>

  <style id="nifty-slider-track">
    <attributes backgroundColor="${THEME.hover}" fillColor="${THEME.accent}" fillGlow="${THEME.accent}cc" borderRadius="3"
                align="center" valign="center"/>
  </style>
  <style id="nifty-scrollbar-thumb" base="nifty-lit">
    <attributes borderRadius="${THEME.radius}" shadowBlur="5"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.text}" length="90"/>
      <onClick name="restyle" backgroundColor="${THEME.danger}" length="0" neverStopRendering="true"/>
    </effect>
  </style>
</nifty-styles>
