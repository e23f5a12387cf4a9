<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="menu-styles.xml"/>
  <registerMouseCursor id="crosshair" filename="images/crosshair.svg" hotspotX="16" hotspotY="16"/>
  <registerSound id="shot" filename="sounds/shot.wav"/>
  <registerSound id="hit" filename="sounds/hit.wav"/>
  <registerSound id="spawn" filename="sounds/spawn.wav"/>
  <registerSound id="explosion" filename="sounds/explosion.wav"/>
  <registerSound id="explosion-big" filename="sounds/explosion-big.wav"/>
  <registerSound id="black-hole" filename="sounds/black-hole.wav"/>
  <registerSound id="extra-life" filename="sounds/extra-life.wav"/>
  <registerSound id="ship-lost" filename="sounds/ship-lost.wav"/>
  <registerSound id="game-over" filename="sounds/game-over.wav"/>

  <!-- Small and see-through: enemies fly under it, and a translucent fill is slow on a software renderer. -->
  <style id="plate">
    <attributes backgroundColor="${THEME.field}a6" borderRadius="6" borderWidth="1" borderColor="${THEME.accent}66"/>
  </style>

  <!-- A dark edge keeps a text readable over an explosion. -->
  <style id="hud-hint" base="base-font">
    <attributes textOutlineWidth="2" textOutlineColor="${THEME.field}"/>
  </style>

  <style id="stick">
    <attributes floating="true" focusable="false" deadZone="0.05" width="50%" height="100%"/>
  </style>
  <style id="stick#panel"/>
  <style id="stick#base">
    <attributes width="96" height="96" borderRadius="48" borderWidth="2" borderColor="${THEME.accent}66"/>
  </style>
  <style id="stick#knob">
    <attributes width="44" height="44" borderRadius="22" backgroundColor="${THEME.accent}55"/>
  </style>

  <!-- Nothing here can take the focus, so the arrow keys and the d-pad reach the ship. -->
  <screen id="hud" controller="HudScreen">
    <!-- Only for fingers: a mouse aims through where they are. -->
    <layer id="sticks" childLayout="horizontal">
      <if test="${= DISPLAY.device == 'touch'}">
        <control id="move" name="joystick" style="stick" mappings="moveLeft, moveRight, moveUp, moveDown"
                 accessibleName="${text.fly}"/>
        <control id="aim" name="joystick" style="stick" mappings="aimLeft, aimRight, aimUp, aimDown"
                 accessibleName="${text.fire}"/>
      </if>
    </layer>

    <layer style="screen" childLayout="vertical" padding="24,3.3%">
      <!-- A phone needs its room for the arena. -->
      <when test="${= DISPLAY.height lt 480}" padding="14,3.3%"/>
      <panel childLayout="horizontal" width="100%" height="88">
        <when test="${= DISPLAY.isPortrait or DISPLAY.height lt 480}" height="76"/>
        <effect>
          <onStartScreen name="move" mode="fromOffset" offsetY="-50" length="200" easing="easeOut"/>
        </effect>

        <panel style="plate" childLayout="vertical" width="164" height="100%" padding="7,10">
          <when test="${= DISPLAY.isPortrait or DISPLAY.height lt 480}" width="150" padding="6,10"/>
          <text style="caption" text="${text.score}"/>
          <text id="score" style="heading" text="${= number(world.score)}" color="${THEME.text}" marginTop="-4"
                textOutlineWidth="1.5" textOutlineColor="${THEME.field}" textShadowColor="${THEME.accent}99" textShadowBlur="8">
            <when test="${= DISPLAY.isPortrait or DISPLAY.height lt 480}" font="fonts/NovaSquare.woff2#size=24" marginTop="-2"/>
          </text>
          <panel childLayout="horizontal" width="100%" height="22">
            <panel id="multiplier" childLayout="horizontal" width="44">
              <effect>
                <onChange value="${= world.multiplier}" name="scale" start="1.6" end="1" length="300" easing="easeOut"/>
              </effect>
              <text text="×${= world.multiplier}" font="fonts/NovaSquare.woff2#size=20" color="${THEME.gold}"
                    valign="center" textOutlineWidth="1" textOutlineColor="${THEME.field}"
                    textShadowColor="${THEME.gold}99" textShadowBlur="6"/>
            </panel>
            <panel childLayout="horizontal" valign="center" width="*" height="4" borderRadius="2"
                   backgroundColor="${THEME.gold}33">
              <panel width="${= round(100 * world.multiplierTimeLeft)}%" transition="width 80" borderRadius="2"
                     backgroundColor="${THEME.gold}"/>
            </panel>
          </panel>
        </panel>

        <panel width="*"/>

        <panel style="plate" childLayout="horizontal" width="174" height="100%" padding="7,7,7,10">
          <when test="${= DISPLAY.isPortrait or DISPLAY.height lt 480}" padding="6,6,6,10"/>
          <panel childLayout="vertical" width="*">
            <text style="caption" text="${text.best}"/>
            <text id="best" text="${= number(max(profile.bestScore, world.score))}"
                  font="fonts/NovaSquare.woff2#size=20" color="${THEME.accent}"
                  textOutlineWidth="1" textOutlineColor="${THEME.field}"/>
            <panel id="lives" childLayout="horizontal" marginTop="8">
              <when test="${= DISPLAY.isPortrait or DISPLAY.height lt 480}" marginTop="4"/>
              <effect>
                <onChange value="${= world.lives}" name="scale" start="1.6" end="1" length="300" easing="easeOut"/>
              </effect>
              <repeat each="${= ships}">
                <image filename="images/ship.svg" color="${THEME.text}" width="22" height="22" marginRight="2">
                  <when test="${= DISPLAY.isPortrait or DISPLAY.height lt 480}" width="16" height="16" marginRight="1"/>
                </image>
              </repeat>
            </panel>
          </panel>
          <panel id="pause" childLayout="center" width="44" height="44" borderRadius="4" borderWidth="1"
                 borderColor="${THEME.accent}66" backgroundColor="${THEME.control}" accessibleName="${text.pause}">
            <interact onClick="goTo(pause)"/>
            <effect>
              <onHover name="restyle" borderColor="${THEME.accent}" shadowColor="${THEME.accent}99" length="90"/>
            </effect>
            <image filename="images/pause.svg" width="20" height="20" color="${THEME.accent}"/>
          </panel>
        </panel>
      </panel>

      <panel childLayout="center" width="100%" height="*">
        <panel childLayout="center" valign="bottom" marginBottom="28%" visible="${= world.seconds lt 6}">
          <effect>
            <onHide name="fade" start="#f" end="#0" length="600"/>
          </effect>
          <if test="${= DISPLAY.device == 'touch'}">
            <text id="touch-hint" style="hud-hint" text="${text.hint.touch}"/>
          </if>
          <else>
            <text id="key-hint" style="hud-hint" text="${text.hint.keys}"/>
          </else>
        </panel>
        <panel id="minimap" style="plate" align="right" valign="bottom" width="${= round(world.arena.width * 0.095)}"
               height="${= round(world.arena.height * 0.095)}"/>
      </panel>
    </layer>
  </screen>
</nifty>
