<?xml version="1.0" encoding="UTF-8"?>
<!-- What several screens are made of. -->
<nifty-controls>
  <useStyles filename="skin.xml"/>
  <useControls filename="nifty-default-controls.xml"/>
  <resourceBundle id="words" filename="words"/>

  <!-- Parchment in a carved frame, under a ribbon. -->
  <controlDefinition name="page" childRootId="#content" title="" hasTabs="false">
    <panel childLayout="flex" width="100%" height="100%" maxWidth="940" maxHeight="660" paddingTop="14">
      <when test="${= DISPLAY.isPortrait}" maxHeight="900"/>
      <effect><onStartScreen name="scale" start="0.96" length="160" easing="easeOut"/></effect>
      <panel position="absolute" left="10" top="24" right="10" bottom="10" backgroundImage="skin.json#parchment"
             shadowColor="#000c" shadowBlur="36" shadowOffsetY="8"/>
      <panel style="cover" top="14" backgroundImage="skin.json#frame"/>
      <panel id="#content" childLayout="flex" flexGrow="1" flexBasis="0" gap="16" padding="50,36,34,36">
        <when test="${= DISPLAY.isPortrait}" flexDirection="column" gap="8" padding="46,24,28,24"/>
      </panel>
      <panel position="absolute" left="0" right="0" top="0" childLayout="flex" justifyContent="center">
        <text style="carved" text="$title" font="${THEME.carved}#size=21,lineHeight=30" backgroundImage="skin.json#ribbon"
              width="320" height="56" padding="0,50,8,50" textOverflow="shrink">
          <when test="${= DISPLAY.isPortrait}" width="264"/>
        </text>
      </panel>
      <if test="${= DISPLAY.device == 'gamepad'}">
        <panel position="absolute" left="0" right="0" bottom="0" childLayout="flex" justifyContent="center">
          <panel id="prompts" style="pill" gap="16" padding="3,14" borderRadius="14">
            <if test="${= $(hasTabs)}"><text style="hint" text="[input=previous][input=next] ${words.tabs}"/></if>
            <text style="hint" text="[input=confirm] ${words.select}"/>
            <text style="hint" text="[input=cancel] ${words.close}"/>
          </panel>
        </panel>
      </if>
      <panel id="close" style="orb" backgroundImage="skin.json#orb-red" position="absolute" top="6" right="0"
             accessibleName="${words.close}">
        <interact onClick="close()"/>
        <image filename="skin.json#cross"/>
      </panel>
    </panel>
  </controlDefinition>

  <controlDefinition name="portrait" who="hero">
    <panel childLayout="flex" width="104" aspectRatio="1" flexShrink="0">
      <image position="absolute" left="7%" top="7%" width="86%" height="86%" filename="skin.json#portrait-${= $(who)}"
             borderRadius="200" childClip="rounded"/>
      <panel style="cover" backgroundImage="skin.json#portrait-ring"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="purse">
    <panel style="pill" flexShrink="0" height="30" borderRadius="15" padding="0,12,0,4"
           accessibleName="${= t('words.coins', inventory.gold)}">
      <image filename="skin.json#coin"/>
      <text style="carved" color="${THEME.accent}" text="${= number(inventory.gold)}">
        <effect><onChange value="${= inventory.gold}" name="scale" start="1.5" length="260" easing="easeOut"/></effect>
      </text>
    </panel>
  </controlDefinition>

  <controlDefinition name="item-icon" of="">
    <panel childLayout="center" width="56" height="56" flexShrink="0" backgroundImage="skin.json#slot-${= $(of).rarity}">
      <image filename="skin.json#${= $(of).icon}" width="80%" height="80%"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="item-name" of="">
    <text text="${= t('words.name', $(of).material, t('words.' + $(of).kind))}" textHAlign="left"/>
  </controlDefinition>

  <!-- An item's tooltip: its stats, and how they compare with what is worn. -->
  <controlDefinition name="item-card" of="">
    <panel style="stack" gap="4">
      <panel style="line" gap="10">
        <control name="item-icon" of="$of" width="50" height="50"/>
        <panel style="stack" gap="0" flexGrow="1" flexBasis="0">
          <control name="item-name" of="$of" style="carved" color="${= THEME[$(of).rarity]}" wrap="true"/>
          <text style="chalk-small"
                text="${= t('words.' + $(of).rarity)} · ${= t('words.' + ($(of).place ?? 'filter.' + $(of).category))}"/>
        </panel>
      </panel>
      <image style="divider"/>
      <repeat each="${= stats}" as="stat">
        <if test="${= $(of)[stat] or gain($(of), stat)}">
          <panel style="line" gap="4">
            <text style="chalk" text="${= t('words.' + stat)}" flexGrow="1"/>
            <text style="carved" text="${= number($(of)[stat])}"/>
            <panel style="line" width="52" gap="3" justifyContent="end" visible="${= gain($(of), stat) != 0}">
              <image filename="skin.json#${= gain($(of), stat) gt 0 ? 'up' : 'down'}"/>
              <text style="carved" text="${= number(max(gain($(of), stat), -gain($(of), stat)))}"
                    color="${= gain($(of), stat) gt 0 ? THEME.better : THEME.worse}"/>
            </panel>
          </panel>
        </if>
      </repeat>
      <if test="${= $(of).heals}"><text style="chalk" text="${= t('words.heals', $(of).heals)}"/></if>
      <elseIf test="${= $(of).restores}"><text style="chalk" text="${= t('words.restores', $(of).restores)}"/></elseIf>
      <elseIf test="${= not $(of).place}"><text style="chalk" text="${words.useless}"/></elseIf>
      <elseIf test="${= rivalOf($(of)) == $(of)}"><text style="chalk-small" text="${words.worn}"/></elseIf>
      <elseIf test="${= rivalOf($(of))}">
        <text style="chalk-small" wrap="true"
              text="${= t('words.versus', t('words.name', rivalOf($(of)).material, t('words.' + rivalOf($(of)).kind)))}"/>
      </elseIf>
      <else><text style="chalk-small" text="${words.bare}"/></else>
    </panel>
  </controlDefinition>
</nifty-controls>
