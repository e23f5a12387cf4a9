<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="menu-styles.xml"/>
  <registerMusic id="music" filename="sounds/music.wav"/>

  <screen id="start" controller="StartScreen">
    <!-- In a low window the column is too tall, and wraps into two. -->
    <layer style="screen" childLayout="flex" flexDirection="column" flexWrap="wrap" justifyContent="center"
           alignContent="center" alignItems="center" gap="20,0" padding="12,0">
      <when test="${= DISPLAY.isPortrait}" gap="36,0"/>
      <when test="${= DISPLAY.height lt 480}" gap="20,24"/>
      <effect>
        <onStartScreen name="playMusic" music="music" oneShot="true" onStartEffect="prepare()"/>
      </effect>

      <panel childLayout="flex" flexDirection="column" width="100%" maxWidth="500">
        <when test="${= DISPLAY.height lt 480}" maxWidth="440"/>
        <effect>
          <onStartScreen name="scale" start="1.25" end="1" length="380" easing="easeOut"/>
          <onEndScreen name="move" mode="toOffset" offsetY="-40" length="140" easing="easeIn"/>
        </effect>
        <image filename="images/logo.svg" width="100%" height="43.75%w" accessibleName="Monkey Blaster"/>
        <text id="title" style="figure" text="${CALL.getPlayerName()}'s Cool Game" wrap="true" marginTop="-8"/>
        <text id="best" style="base-font" text="${text.best}  ${= number(profile.bestScore)}" color="${THEME.gold}"
              marginTop="4" visible="${= profile.bestScore gt 0}"/>
      </panel>

      <panel childLayout="flex" flexDirection="column" width="270" gap="10">
        <when test="${= DISPLAY.isPortrait}" width="310" gap="12"/>
        <effect>
          <onStartScreen name="move" mode="fromOffset" offsetY="60" length="380" easing="easeOut"/>
          <onEndScreen name="move" mode="toOffset" offsetY="40" length="140" easing="easeIn"/>
        </effect>
        <control id="play" name="button" style="menu-button" label="${text.start}">
          <interact onClick="startGame(hud)"/>
        </control>
        <control id="scores" name="button" style="menu-button" label="${text.highscores}">
          <interact onClick="goTo(highscore)"/>
        </control>
        <control id="options" name="button" style="menu-button" label="${text.options}">
          <interact onClick="goTo(options)"/>
        </control>
        <panel childLayout="flex" flexWrap="wrap" gap="2,6" marginTop="10" padding="8,6,4,6" borderRadius="3"
               backgroundColor="${THEME.field}cc">
          <text style="caption" text="${text.madeWith}" width="100%"/>
          <control id="gallery" name="button" style="link" label="${text.gallery}">
            <interact onClick="openPage(gallery)"/>
          </control>
          <control id="playground" name="button" style="link" label="${text.playground}">
            <interact onClick="openPage(playground)"/>
          </control>
          <control id="rpg" name="button" style="link" label="${text.rpg}" width="100%">
            <interact onClick="openPage(rpg)"/>
          </control>
        </panel>
      </panel>
    </layer>
  </screen>
</nifty>
