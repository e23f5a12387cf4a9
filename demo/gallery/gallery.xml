<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="nifty-default-styles.xml"/>
  <useControls filename="nifty-default-controls.xml"/>

  <!-- For the examples. -->
  <style id="example">
    <attributes childLayout="center" visible="false"/>
  </style>
  <style id="card" base="nifty-floating">
    <attributes childLayout="vertical" width="324" padding="20"/>
  </style>
  <style id="heading">
    <attributes font="Inter-SemiBold.woff2#size=17&amp;lineHeight=24" color="${THEME.text}" marginBottom="4"/>
  </style>
  <style id="row">
    <attributes childLayout="horizontal" width="100%" marginTop="14"/>
  </style>
  <style id="body" base="base-font">
    <attributes color="${THEME.text}" valign="center" margin="0,14,0,8"/>
  </style>
  <style id="name" base="base-font">
    <attributes color="${THEME.muted}" width="92" valign="center" textHAlign="left"/>
  </style>
  <style id="prose" base="base-font">
    <attributes color="${THEME.text}" wrap="true" width="*" textHAlign="left" marginTop="10" lineSpacing="3"/>
  </style>
  <style id="script" base="prose">
    <attributes font="Inter.woff2, fonts/Japanese.woff2, fonts/Thai.woff2, fonts/Arabic.woff2, fonts/Hebrew.woff2#size=15"/>
  </style>
  <style id="code">
    <attributes font="Mono.woff2, fonts/Japanese.woff2, fonts/Thai.woff2, fonts/Arabic.woff2, fonts/Hebrew.woff2#size=12&amp;lineHeight=18"
                textHAlign="left"/>
  </style>
  <style id="primary" base="nifty-button"/>
  <style id="primary#panel" base="nifty-button#panel">
    <attributes backgroundColor="${THEME.accent}"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.text}" length="90"/>
      <onFocus name="restyle" borderColor="${THEME.text}"/>
      <onClick name="restyle" backgroundColor="${THEME.muted}" length="0" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="primary#text">
    <attributes font="Inter-SemiBold.woff2#size=13&amp;lineHeight=16" color="${THEME.field}"/>
  </style>
  <style id="slot" base="nifty-well">
    <attributes width="62" height="62" marginRight="12"/>
  </style>
  <style id="item" base="nifty-raised">
    <attributes childLayout="center" width="50" height="50"/>
  </style>
  <style id="cell">
    <attributes childLayout="center" width="51" height="51" borderWidth="1" borderColor="${THEME.text}0c"/>
  </style>
  <style id="tiles">
    <attributes childLayout="grid" gridTemplateColumns="repeat(4, 1fr)" gap="8" width="100%" marginTop="12"/>
  </style>
  <style id="tile">
    <attributes width="65" height="65" borderRadius="${THEME.radius}"/>
  </style>
  <style id="well" base="tile">
    <attributes childLayout="center" backgroundColor="${THEME.control}"/>
  </style>

  <!-- For the page around them. -->
  <style id="line">
    <attributes backgroundColor="${THEME.text}14"/>
  </style>
  <style id="note">
    <attributes font="Mono.woff2#size=11&amp;lineHeight=16" color="${THEME.muted}" textHAlign="left" valign="center"/>
  </style>
  <style id="frame" base="nifty-surface">
    <attributes childLayout="vertical" backgroundColor="${THEME.surface}80"/>
  </style>
  <style id="bare" base="nifty-scrollpanel">
    <attributes backgroundColor="#0000"/>
  </style>
  <style id="link#panel" base="nifty-flat">
    <attributes childLayout="center" height="30" padding="0,12" valign="center"/>
  </style>
  <style id="link#text" base="base-font">
    <attributes color="${THEME.muted}" align="$textAlign"/>
  </style>
  <style id="link-current#panel" base="link#panel">
    <attributes backgroundColor="${THEME.accent}24"/>
  </style>
  <style id="link-current#text" base="link#text">
    <attributes color="${THEME.accent}"/>
  </style>
  <style id="swatch#panel">
    <attributes childLayout="center" width="20" height="20" marginLeft="8" valign="center" borderRadius="10"
                backgroundColor="$tint" hideMark="true"/>
    <effect>
      <onHover name="restyle" shadowColor="$tint" shadowBlur="6" length="90"/>
      <onFocus name="restyle" borderWidth="2" borderColor="${THEME.text}" shadowColor="$tint" shadowBlur="8"/>
    </effect>
  </style>
  <style id="swatch#select">
    <attributes filename="nifty-icons/check.svg" color="${THEME.field}" width="12" height="12"/>
  </style>

  <screen id="start" controller="Gallery" defaultFocusElement="apply">
    <layer childLayout="vertical" backgroundColor="${THEME.field}">
      <panel childLayout="${BIND.layout.direction}" height="${BIND.layout.header}" padding="${BIND.layout.headerPadding}">
        <panel childLayout="horizontal" width="*" height="*">
          <image filename="icons/logo.svg" color="${THEME.accent}" valign="center" margin="0,10,0,6"/>
          <text text="pixi-nifty" style="heading" valign="center" margin="0"/>
          <panel width="*"/>
          <control id="to-shooter" name="button" label="Shooter" style="link">
            <interact onClick="visit(../)"/>
          </control>
          <control id="to-playground" name="button" label="Playground" style="link">
            <interact onClick="visit(../playground/)"/>
          </control>
          <panel width="8"/>
        </panel>
        <panel childLayout="horizontal" width="${BIND.layout.toolsWidth}" height="*" padding="0,6">
          <panel style="nifty-surface" childLayout="horizontal" valign="center" padding="2" borderRadius="${THEME.radius}">
            <repeat each="${BIND.themes}" as="theme">
              <control id="${BIND.theme.id}-theme" name="button" label="${BIND.theme.title}" style="${BIND.theme.style}"
                       height="26">
                <interact onClick="useTheme(${BIND.theme.id})"/>
              </control>
            </repeat>
          </panel>
          <panel width="*"/>
          <control id="accents" name="radioButtonGroup" selected="${BIND.accent}"/>
          <panel childLayout="horizontal" valign="center">
            <repeat each="${BIND.accents}" as="swatch">
              <control id="${BIND.swatch.id}" name="radioButton" group="accents" style="swatch" tint="${BIND.swatch.color}"
                       accessibleName="${BIND.swatch.id} accent"/>
            </repeat>
          </panel>
        </panel>
      </panel>
      <panel style="line" height="1"/>

      <panel childLayout="horizontal" height="*">
        <panel childLayout="horizontal" width="${BIND.layout.sidebar}" height="100%" visible="${BIND.layout.isWide}">
          <panel childLayout="vertical" width="*" height="100%" padding="20,12">
            <repeat each="${BIND.links}" as="link">
              <control id="${BIND.link.id}-link" name="button" label="${BIND.link.title}" style="${BIND.link.style}"
                       width="100%" height="32" marginBottom="2" textAlign="left" focusRight="stage">
                <interact onClick="open(${BIND.link.id})"/>
              </control>
            </repeat>
          </panel>
          <panel style="line" width="1"/>
        </panel>

        <control id="page" name="scrollPanel" style="bare" width="*" height="100%" horizontal="false" vertical="false">
          <panel childLayout="vertical" width="100%" height="sum" padding="${BIND.layout.padding}">
            <panel childLayout="vertical" height="${BIND.layout.chooserHeight}" visible="${BIND.layout.isNarrow}">
              <control id="chooser" name="dropDown" items="${BIND.titles}" selection="${BIND.title}" displayItems="10"
                       height="34" accessibleName="Page"/>
            </panel>
            <text text="${BIND.page.title}" font="Inter-SemiBold.woff2#size=26&amp;lineHeight=34" color="${THEME.text}"/>
            <text text="${BIND.page.summary}" font="Inter.woff2#size=14&amp;lineHeight=22" color="${THEME.muted}"
                  width="${BIND.layout.width}" wrap="true" textHAlign="left" margin="2,0,18"/>
            <panel childLayout="${BIND.layout.direction}">
              <panel style="frame" width="${BIND.layout.stageWidth}" height="${BIND.layout.stageHeight}"
                     margin="${BIND.layout.stageMargin}">
                <panel childLayout="center" height="*" childClip="true">
                  <panel width="240" height="240" borderRadius="120" shadowColor="${THEME.accent}38" shadowBlur="150"
                         shadowOffsetY="1"/>
                  <panel id="stage" childLayout="overlay" width="100%" height="100%">
                    <!-- examples -->
                  </panel>
                </panel>
                <panel style="line" height="1"/>
                <panel childLayout="horizontal" height="36" padding="0,14">
                  <text text="${BIND.lastEvent}" style="note" width="*" childClip="true"/>
                </panel>
              </panel>
              <panel style="frame" width="${BIND.layout.codeWidth}" height="${BIND.layout.codeHeight}">
                <panel childLayout="horizontal" height="36" padding="0,16">
                  <text text="${BIND.page.id}.xml" style="note"/>
                </panel>
                <panel style="line" height="1"/>
                <control id="code-view" name="scrollPanel" style="bare" height="*" horizontal="optional" vertical="optional">
                  <panel childLayout="vertical" padding="14,16">
                    <text id="code" style="code"/>
                  </panel>
                </control>
              </panel>
            </panel>
          </panel>
        </control>
      </panel>
    </layer>
  </screen>
</nifty>
