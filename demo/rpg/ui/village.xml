<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useControls filename="parts.xml"/>

  <!-- Its child is a round button, with the key for a mapping over its lower edge. -->
  <controlDefinition name="prompted" mapping="" childRootId="#button">
    <panel style="stack" gap="0" alignItems="center">
      <panel id="#button" childLayout="flex"/>
      <if test="${= DISPLAY.device != 'touch'}">
        <text style="outlined" font="${THEME.carved}#size=15,lineHeight=22" richText="true" marginTop="-8"
              text="[input=${= $(mapping)}]"/>
      </if>
    </panel>
  </controlDefinition>

  <!-- The pale bar lags behind, and shows what was just lost. -->
  <controlDefinition name="gauge" value="0" most="1" bar="nifty-progress-bar" caption="">
    <panel childLayout="flex" height="22" backgroundImage="skin.json#trough">
      <panel style="cover" margin="4,8" childLayout="horizontal">
        <panel backgroundColor="#ffe9b0" borderRadius="4" width="${= 100 * $(value) / $(most)}%" transition="width 900 easeIn"/>
      </panel>
      <control name="progressBar" style="$bar" position="absolute" left="8" top="4" right="8" bottom="4" value="$value"
               max="$most" transition="value 250 easeOut" accessibleName="$caption"/>
      <text style="outlined" font="${THEME.carved}#size=12,lineHeight=16" textOutlineWidth="1.5" flexGrow="1"
            text="${= number(floor($(value)))} / ${= number($(most))}"/>
    </panel>
  </controlDefinition>

  <screen id="village" controller="VillageScreen" layoutDirection="locale">
    <layer id="labels" childLayout="flex" alignItems="start" backgroundGradient="radial(#ffb04000 55%, #3a140866)">
      <repeat each="${= game.villagers}" as="villager">
        <panel style="stack" position="absolute" alignItems="center" gap="0" pivot="50%,100%"
               follow="${= anchorOf(villager)}" followEdge="hide" visible="${= options.showPlates}">
          <panel style="pill"><text style="carved" font="${THEME.carved}#size=13,lineHeight=19" text="${= t('words.' + villager.art)}"/></panel>
        </panel>
      </repeat>

      <repeat each="${= game.slimes}" as="slime">
        <panel style="stack" position="absolute" alignItems="center" gap="1" pivot="50%,100%"
               follow="${= anchorOf(slime)}" followEdge="hide" visible="${= options.showPlates}">
          <text style="outlined" font="${THEME.carved}#size=11,lineHeight=16" color="#ffc9b5" text="${words.slime}"/>
          <panel childLayout="overlay" width="48" height="8" padding="1" borderRadius="3" backgroundColor="#2a1408">
            <panel backgroundImage="skin.json#bar-red" fillAmount="${= slime.health / slimeHealth}" transition="fillAmount 200"/>
          </panel>
        </panel>
      </repeat>

      <repeat each="${= options.showNumbers ? game.floaters : []}" as="floater">
        <text style="outlined" position="absolute" font="${THEME.carved}#size=24" textOutlineWidth="3" pivot="50%,100%"
              text="${= number(floater.amount)}" follow="${= anchorOf(floater)}" offsetY="-20">
          <when test="${= floater.kind == 'critical'}" color="${THEME.accent}" font="${THEME.carved}#size=34"/>
          <when test="${= floater.kind == 'hurt'}" color="${THEME.worse}"/>
          <when test="${= floater.kind == 'heal'}" color="${THEME.better}"/>
          <effect>
            <onActive name="move" mode="toOffset" offsetY="-50" length="1000" easing="easeOut"/>
            <onActive name="scale" start="1.7" length="180" easing="easeOut"/>
            <onActive name="fade" start="#f" end="#0" startDelay="600" length="380"/>
          </effect>
        </text>
      </repeat>
    </layer>

    <!-- Its margins keep the marker clear of the HUD. -->
    <layer id="guide" childLayout="flex" alignItems="start" layoutDirection="ltr">
      <if test="${= game.destination}">
        <panel id="marker" position="absolute" childLayout="flex" justifyContent="center" alignItems="center" width="92"
               height="92" pivot="50%,100%" margin="90,0,90,0" follow="${= anchorOf(game.destination)}" followEdge="clamp">
          <when test="${= DISPLAY.isPortrait}" margin="204,0,190,0"/>
          <panel style="cover" childLayout="vertical" rotation="${= SELF.bearing}" visible="${= SELF.offScreen}">
            <image filename="skin.json#pointer" align="center"/>
          </panel>
          <image filename="skin.json#orb-red" position="absolute" left="24" top="24" width="44" height="44"
                 visible="${= SELF.offScreen}"/>
          <image filename="skin.json#quest" scale="${= SELF.offScreen ? 0.7 : 1}"/>
          <text style="outlined" position="absolute" left="0" right="0" top="60" font="${THEME.carved}#size=12,lineHeight=16"
                text="${= t('words.paces', paces)}" visible="${= SELF.offScreen}"/>
        </panel>
      </if>
    </layer>

    <layer id="sticks" childLayout="flex" alignItems="end" safeArea="true" layoutDirection="ltr">
      <if test="${= DISPLAY.device == 'touch'}">
        <control id="stick" name="joystick" mappings="left,right,up,down" width="176" height="196" focusable="false"/>
      </if>
    </layer>

    <layer id="hud" childLayout="flex" flexDirection="column" safeArea="true" padding="16,20" gap="8">
      <when test="${= DISPLAY.isPortrait}" padding="10,10,24,10"/>
      <effect><onStartScreen name="fade" length="120"/></effect>

      <panel childLayout="flex" alignItems="start" justifyContent="space-between">
        <panel style="stack" gap="8">
          <panel id="status" style="line" gap="0">
            <control name="portrait" who="hero" width="100" renderOrder="2">
              <when test="${= DISPLAY.isPortrait}" width="84"/>
              <effect>
                <onTrue test="${= hero.health lt hero.maxHealth / 4}" name="shake" global="false" distance="4" length="500"/>
              </effect>
            </control>
            <panel style="stack" gap="1" width="220" marginLeft="-4">
              <when test="${= DISPLAY.isPortrait}" width="200"/>
              <panel style="pill" alignSelf="start" gap="8" padding="0,12" margin="0,0,2,6">
                <text style="carved" font="${THEME.carved}#size=16,lineHeight=24" text="${words.hero}"/>
                <text style="chalk-small" text="${= t('words.level', hero.level)}"/>
              </panel>
              <control id="health" name="gauge" value="${= hero.health}" most="${= hero.maxHealth}" caption="${words.health}"/>
              <control id="mana" name="gauge" value="${= floor(hero.mana)}" most="${= hero.maxMana}" bar="mana"
                       caption="${words.mana}" width="80%"/>
            </panel>
          </panel>
          <if test="${= game.journal.tracked}">
            <panel id="tracker" style="plaque" gap="0" padding="8,14,9,14" width="256">
              <text style="carved" font="${THEME.carved}#size=13,lineHeight=19" color="${THEME.accent}" textHAlign="left"
                    text="${= t('words.quest.' + game.journal.tracked.id)}"/>
              <panel style="line" gap="5">
                <text style="chalk" font="${THEME.story}#size=15,lineHeight=20" wrap="true" flexGrow="1" flexBasis="0"
                      text="${= t('words.goal.' + game.journal.tracked.next.deed)}"/>
                <if test="${= game.journal.tracked.next.needed gt 1}">
                  <text style="carved" text="${= number(game.journal.tracked.next.count)}/${= number(game.journal.tracked.next.needed)}"/>
                </if>
              </panel>
            </panel>
          </if>
          <control name="purse" alignSelf="start"/>
        </panel>

        <panel style="line" gap="10">
          <when test="${= DISPLAY.isPortrait}" flexDirection="column"/>
          <repeat each="${= menus}" as="menu">
            <control name="prompted" mapping="${= menu}">
              <panel id="open-${= menu}" style="orb" width="56" height="56" accessibleName="${= t('words.' + menu)}">
                <interact onClick="open(${= menu})"/>
                <image filename="skin.json#${= menu}" width="36" height="36"/>
                <tooltip width="sum" padding="8,16" marginTop="14"><text style="carved" text="${= t('words.' + menu)}"/></tooltip>
              </panel>
            </control>
          </repeat>
        </panel>
      </panel>

      <panel id="notices" style="stack" flexGrow="1" justifyContent="end" alignItems="center">
        <!-- A phone on its side has room between the thumbs, and none above them. -->
        <when test="${= DISPLAY.device == 'touch' and not DISPLAY.isPortrait}" marginBottom="-150"/>
        <repeat each="${= game.notices}" as="notice">
          <panel style="plaque" flexDirection="row" alignItems="center" padding="7,18,7,10" gap="8">
            <effect>
              <onActive name="scale" start="0.6" length="260" easing="backOut"/>
              <onActive name="fade" start="#f" end="#0" startDelay="3100" length="350"/>
            </effect>
            <image style="icon" width="32" height="32" filename="skin.json#${= notice.item.icon ?? 'coin-spin'}"/>
            <if test="${= notice.item}">
              <text style="chalk" text="${= t('words.found', t('words.' + notice.item.kind))}"/>
            </if>
            <else>
              <text style="chalk" color="${THEME.accent}" wrap="true" text="${= t('words.finished', t('words.quest.' + notice.quest.id))}"/>
            </else>
          </panel>
        </repeat>
        <if test="${= game.neighbour}">
          <control id="talk" name="button" style="green" width="170" focusable="false" label="[input=interact] ${words.talk}">
            <when test="${= DISPLAY.device == 'touch'}" label="${words.talk}"/>
            <interact onClick="talk()"/>
            <effect><onActive name="scale" start="0.7" length="200" easing="backOut"/></effect>
          </control>
        </if>
      </panel>

      <!-- Thumbs do not change sides with the language. -->
      <panel childLayout="flex" justifyContent="center" layoutDirection="ltr">
        <when test="${= DISPLAY.device == 'touch'}" justifyContent="end"/>
        <panel id="abilities" childLayout="flex" alignItems="end" gap="12">
          <when test="${= DISPLAY.device == 'touch'}" flexDirection="row-reverse" flexWrap="wrap-reverse" width="166"
                alignItems="start" gap="4,8"/>
          <repeat each="${= hero.abilities}" as="ability">
            <control name="prompted" mapping="${= ability.id}">
              <panel id="cast-${= ability.id}" style="orb" width="68" height="68" accessibleName="${= t('words.' + ability.id)}">
                <when test="${= DISPLAY.device == 'touch' and ability.id == 'strike'}" width="86" height="86"/>
                <interact onClick="cast(${= ability})"/>
                <image width="86%" height="86%" filename="skin.json#${= ability.id}" borderRadius="50" childClip="rounded"
                       grayscale="${= hero.mana lt ability.cost ? 1 : 0}"/>
                <panel style="cover" margin="4" borderRadius="50" backgroundColor="#140803c0"
                       fillAmount="${= ability.wait / ability.cooldown}" fillDirection="counterclockwise"/>
                <panel style="cover" backgroundImage="skin.json#ring"/>
                <text style="outlined" position="absolute" left="0" top="0" right="0" bottom="0" font="${THEME.carved}#size=22"
                      text="${= number(floor(ability.wait) + 1)}" visible="${= ability.wait gt 0 and ability.cooldown gt 1}"/>
                <tooltip side="above" gap="2" layoutDirection="locale">
                  <text style="carved" color="${THEME.accent}" textHAlign="left" text="${= t('words.' + ability.id)}"/>
                  <text style="chalk" wrap="true" text="${= t('words.' + ability.id + '.about')}"/>
                  <text style="chalk-small" wrap="true" text="${= t('words.cost', ability.cost, ability.cooldown)}"/>
                </tooltip>
              </panel>
            </control>
          </repeat>
        </panel>
      </panel>
    </layer>
  </screen>
</nifty>
