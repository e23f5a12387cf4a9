<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <themeValue id="story" value="fonts/Story.woff2, fonts/Kaisei.woff2, fonts/Messiri.woff2"/>
  <themeValue id="carved" value="fonts/Carved.woff2, fonts/Kaisei.woff2, fonts/Messiri.woff2"/>
  <themeValue id="ink" value="#3b2010"/>
  <themeValue id="faded" value="#72502e"/>
  <themeValue id="wax" value="#9c221b"/>
  <themeValue id="cream" value="#fdf0cf"/>
  <themeValue id="sand" value="#d2b78a"/>
  <themeValue id="accent" value="#ffd25e"/>
  <themeValue id="better" value="#97e86a"/>
  <themeValue id="worse" value="#ff8a75"/>
  <!-- By an item's rarity. -->
  <themeValue id="common" value="#fdf0cf"/>
  <themeValue id="fine" value="#a5e673"/>
  <themeValue id="rare" value="#86c2ff"/>
  <themeValue id="epic" value="#dda3ff"/>

  <!-- On parchment. -->
  <style id="ink">
    <attributes font="${THEME.story}#size=17,lineHeight=23" color="${THEME.ink}" textHAlign="left"/>
  </style>
  <style id="ink-small" base="ink">
    <attributes font="${THEME.story}#size=15,lineHeight=20" color="${THEME.faded}"/>
  </style>
  <style id="ink-heading" base="ink">
    <attributes font="${THEME.carved}#size=17,lineHeight=24"/>
  </style>
  <style id="term">
    <attributes color="${THEME.wax}"/>
  </style>

  <!-- On wood and leather. -->
  <style id="chalk" base="ink">
    <attributes font="${THEME.story}#size=16,lineHeight=21" color="${THEME.cream}"/>
  </style>
  <style id="chalk-small" base="ink">
    <attributes font="${THEME.story}#size=14,lineHeight=19" color="${THEME.sand}"/>
  </style>
  <style id="carved">
    <attributes font="${THEME.carved}#size=15,lineHeight=21" color="${THEME.cream}" textShadowColor="#1d0c04"
                textShadowOffsetY="1.5"/>
  </style>
  <style id="hint" base="carved">
    <attributes font="${THEME.carved}#size=13,lineHeight=20" richText="true"/>
  </style>

  <!-- Over the village. -->
  <style id="outlined">
    <attributes font="${THEME.carved}#size=13,lineHeight=18" color="${THEME.cream}" textOutlineWidth="2"
                textOutlineColor="#2a1408"/>
  </style>
</nifty-styles>
