<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useControls filename="parts.xml"/>

  <!-- An item that can be chosen, dragged and looked at. Keys and gamepads choose what they move to. -->
  <controlDefinition name="loose-item" of="">
    <control name="draggable" style="focusable" payload="$of" childLayout="overlay" transition="scale 120 backOut, rotation 120"
             accessibleName="${= t('words.name', $(of).material, t('words.' + $(of).kind))}">
      <interact onClick="choose(${= $(of)})"/>
      <when test="${= PAYLOAD == $(of)}" scale="1.15" rotation="-6"/>
      <effect>
        <onTrue test="${= SELF.focused and chosen != $(of) and (DISPLAY.device == 'gamepad' or DISPLAY.device == 'keyboard')}"
                name="nop" onStartEffect="choose(${= $(of)})"/>
      </effect>
      <control name="item-icon" of="$of" width="100%" height="100%"/>
      <panel borderRadius="7" borderWidth="2.5" borderColor="${THEME.accent}" visible="${= chosen == $(of)}"/>
      <tooltip><control name="item-card" of="$of"/></tooltip>
    </control>
  </controlDefinition>

  <controlDefinition name="sack">
    <panel style="leather" flexGrow="1" flexBasis="0" gap="4" padding="8">
      <control name="droppable" flexGrow="1" flexBasis="0" accepts="${= isWorn(PAYLOAD)}" accessibleName="${words.bag}">
        <interact onDrop="unequip(${= PAYLOAD})"/>
        <control id="items" name="listBox" items="${= shown}" columns="auto" width="100%" height="100%" horizontal="off"
                 selectionMode="Disabled" focusable="false">
          <panel childLayout="overlay" minWidth="58" height="60" padding="2">
            <control name="loose-item" of="${= item}"/>
          </panel>
        </control>
      </control>
      <panel style="line" justifyContent="space-between" flexShrink="0" paddingLeft="6">
        <text id="count" style="chalk-small" text="${= t('words.items', shown.length)}"/>
        <control name="purse"/>
      </panel>
    </panel>
  </controlDefinition>

  <screen id="bag" controller="BagScreen" layoutDirection="locale" defaultFocusElement="items" inputMapping="shoulders">
    <layer style="shade">
      <control name="page" title="${words.bag}" hasTabs="true">
        <panel style="stack" width="280" flexShrink="0">
          <when test="${= DISPLAY.isPortrait}" width="100%" gap="4"/>
          <if test="${= not DISPLAY.isPortrait}">
            <panel style="line" justifyContent="space-between" height="38" padding="0,6">
              <text style="ink-heading" font="${THEME.carved}#size=22,lineHeight=30" text="${words.hero}"/>
              <text style="ink-small" text="${= t('words.level', game.hero.level)}"/>
            </panel>
          </if>
          <panel id="worn" style="leather" childLayout="grid" flexGrow="1" gridAutoFlow="column" padding="14"
                 gridTemplateRows="repeat(3, auto)" justifyContent="space-between" alignContent="space-around">
            <when test="${= DISPLAY.isPortrait}" gridTemplateRows="auto" gap="0" padding="10,8,6,8" flexGrow="0"/>
            <if test="${= not DISPLAY.isPortrait}">
              <panel style="cover" childLayout="center" backgroundGradient="radial(#ffb84d55, #ffb84d00 62%)">
                <image filename="skin.json#hero-large" width="141" height="180"/>
              </panel>
            </if>
            <repeat each="${= places}" as="place">
              <panel style="stack" gap="0" alignItems="center" width="60">
                <when test="${= DISPLAY.isPortrait}" width="52"/>
                <control id="slot-${= place}" name="droppable" width="100%" aspectRatio="1" backgroundImage="skin.json#slot"
                         accepts="${= fits(PAYLOAD, place)}" accessibleName="${= t('words.' + place)}">
                  <when test="${= fits(PAYLOAD, place)}" shadowColor="${THEME.accent}" shadowBlur="14" borderRadius="7"/>
                  <interact onDrop="equip(${= PAYLOAD})"/>
                  <if test="${= inventory.worn[place]}">
                    <control name="loose-item" of="${= inventory.worn[place]}" width="100%" height="100%"/>
                  </if>
                  <else>
                    <image filename="skin.json#${= outlines[place]}-iron" width="70%" height="70%" color="#d9a86c" opacity="0.4"/>
                  </else>
                </control>
                <text style="chalk-small" width="100%" textHAlign="center" textOverflow="shrink" text="${= t('words.' + place)}"/>
              </panel>
            </repeat>
          </panel>
          <panel id="totals" style="card" gap="0" height="68" flexShrink="0">
            <when test="${= DISPLAY.isPortrait}" height="58" padding="4,12,6,12"/>
            <repeat each="${= stats}" as="stat">
              <panel style="stack" gap="0" alignItems="center" flexGrow="1" flexBasis="0">
                <text style="ink-heading" font="${THEME.carved}#size=20,lineHeight=24" text="${= number(total(stat))}">
                  <effect><onChange value="${= total(stat)}" name="scale" start="1.7" length="300" easing="easeOut"/></effect>
                </text>
                <text style="ink-small" text="${= t('words.' + stat)}"/>
              </panel>
            </repeat>
          </panel>
        </panel>

        <panel style="stack" flexGrow="1" flexBasis="0" gap="0">
          <control id="filters" name="tabGroup" style="tab-strip" selectedIndex="${= tab}" height="44" flexShrink="0">
            <repeat each="${= filters}" as="each"><control name="tab" caption="${= t('words.filter.' + each)}"/></repeat>
          </control>
          <!-- A new filter gets a new list, which starts at its top and takes the focus over. -->
          <repeat each="${= [filter]}" as="each"><control name="sack"/></repeat>
          <panel id="chosen" style="card" height="68" marginTop="6" flexShrink="0">
            <if test="${= chosen}">
              <control name="item-icon" of="${= chosen}" width="44" height="44"/>
              <control name="item-name" of="${= chosen}" style="ink" wrap="true" flexGrow="1" flexBasis="0"/>
              <if test="${= verb}">
                <control id="act" name="button" style="green" label="[input=interact] ${= t('words.' + verb)}" width="160">
                  <when test="${= DISPLAY.isPortrait}" width="128"/>
                  <when test="${= DISPLAY.device == 'touch'}" label="${= t('words.' + verb)}"/>
                  <interact onClick="act()"/>
                </control>
              </if>
            </if>
            <else>
              <text style="ink-small" flexGrow="1" textHAlign="center" wrap="true" text="${words.choose}">
                <when test="${= DISPLAY.device == 'touch'}" text="${words.hold}"/>
              </text>
            </else>
          </panel>
        </panel>
      </control>
    </layer>
  </screen>
</nifty>
