<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useControls filename="parts.xml"/>

  <style id="choice" base="nifty-button"/>
  <style id="choice#text" base="carved">
    <attributes font="${THEME.story}#size=18,lineHeight=24" textOverflow="shrink"/>
  </style>

  <screen id="talk" controller="TalkScreen" layoutDirection="locale">
    <layer style="shade" flexDirection="column" justifyContent="end" padding="0,0,16,0"
           backgroundGradient="linear(180, #14080300 35%, #140803cc)">
      <interact onClick="finishLine()"/>
      <panel style="stack" width="100%" maxWidth="860" gap="0">
        <panel childLayout="flex" flexDirection="row-reverse" alignItems="end" justifyContent="space-between" gap="10"
               padding="0,24,6,24">
          <when test="${= DISPLAY.isPortrait}" flexDirection="column-reverse" alignItems="stretch" paddingBottom="58"/>
          <panel id="choices" style="stack" gap="4" width="330">
            <when test="${= DISPLAY.isPortrait}" width="100%"/>
            <if test="${= isTyping}">
              <control id="skip" name="button" label="${words.skip}" width="120" alignSelf="end">
                <interact onClick="finishLine()"/>
              </control>
            </if>
            <else>
              <repeat each="${= choices}" as="choice">
                <control id="say-${= choice.id}" name="button" style="choice" width="100%" label="${= t('words.say.' + choice.id)}">
                  <interact onClick="choose(${= choice})"/>
                  <effect><onActive name="fade" length="160" startDelay="${= 60 * SELF.index}"/></effect>
                </control>
              </repeat>
            </else>
          </panel>
          <if test="${= term}">
            <panel id="lore" style="plaque" width="310" gap="2" marginLeft="150" marginBottom="26">
              <when test="${= DISPLAY.isPortrait}" width="100%" marginLeft="0" marginBottom="0"/>
              <effect><onActive name="scale" start="0.85" length="180" easing="backOut"/></effect>
              <text style="carved" color="${THEME.accent}" textHAlign="left" text="${= t('words.' + term)}"/>
              <text style="chalk" wrap="true" text="${= t('words.lore.' + term)}"/>
            </panel>
          </if>
        </panel>

        <panel id="box" childLayout="flex" minHeight="190" padding="48,48,34,196">
          <when test="${= DISPLAY.isPortrait}" minHeight="250" padding="66,34,34,34"/>
          <panel style="cover" margin="10" backgroundImage="skin.json#parchment"/>
          <panel style="cover" backgroundImage="skin.json#frame"/>
          <control name="portrait" who="${= speaker.art}" position="absolute" left="8" top="-24" width="172">
            <when test="${= DISPLAY.isPortrait}" left="0" top="-54" width="112"/>
          </control>
          <text id="speaker" style="carved" position="absolute" left="168" top="-14" width="250" height="56" padding="0,48,8,48"
                font="${THEME.carved}#size=18,lineHeight=26" backgroundImage="skin.json#ribbon" textOverflow="shrink"
                text="${= t('words.' + speaker.art)}">
            <when test="${= DISPLAY.isPortrait}" left="104" width="236"/>
          </text>
          <text id="line" style="ink" font="${THEME.story}#size=21,lineHeight=31" richText="true" wrap="true" flexGrow="1"
                flexBasis="0" textVAlign="top" text="${= t('words.line.' + line)}">
            <when test="${= DISPLAY.isPortrait}" font="${THEME.story}#size=19,lineHeight=29"/>
            <interact onLink="explain()"/>
            <effect>
              <onTrue test="${= isTyping}" name="typewriter" speed="${= options.textSpeed}" onEndEffect="finishLine()"/>
            </effect>
          </text>
        </panel>
      </panel>
    </layer>
  </screen>
</nifty>
