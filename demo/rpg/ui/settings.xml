<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useControls filename="parts.xml"/>

  <controlDefinition name="setting" caption="" childRootId="#value">
    <panel style="card" height="62" flexShrink="0" padding="6,12,8,16">
      <text style="ink" text="$caption" flexGrow="1" flexBasis="0" textOverflow="shrink"/>
      <panel id="#value" style="line" justifyContent="end" gap="6" width="58%"/>
    </panel>
  </controlDefinition>

  <screen id="settings" controller="SettingsScreen" layoutDirection="locale" inputMapping="shoulders">
    <layer style="shade">
      <control name="page" title="${words.settings}" hasTabs="true" maxWidth="680" maxHeight="556">
        <control id="sections" name="tabGroup" selectedIndex="${= tab}" flexGrow="1" flexBasis="0">
          <control id="general" name="tab" caption="${words.general}">
            <control name="scrollPanel" width="100%" height="100%" horizontal="off" vertical="optional">
              <panel style="stack" width="100%" gap="2">
                <panel style="card" flexDirection="column" alignItems="stretch" gap="6" padding="12,16,14,16">
                  <text style="ink" text="${words.language}"/>
                  <panel style="line" gap="6">
                    <repeat each="${= languages}" as="language">
                      <control id="speak-${= language}" name="button" flexGrow="1" flexBasis="0" flexShrink="1"
                               focusDown="text-speed" label="${= t('words.language.' + language)}">
                        <when test="${= language == options.language}" backgroundImage="skin.json#button-green"/>
                        <interact onClick="speak(${= language})"/>
                      </control>
                    </repeat>
                  </panel>
                  <text style="ink-small" wrap="true" text="${words.translated}"/>
                </panel>
                <control name="setting" caption="${words.textSpeed}">
                  <control id="text-speed" name="horizontalSlider" flexGrow="1" min="20" max="120" stepSize="10"
                           buttonStepSize="10" value="${= options.textSpeed}" accessibleName="${words.textSpeed}"/>
                </control>
                <control name="setting" caption="${words.zoom}">
                  <control id="zoom" name="horizontalSlider" flexGrow="1" min="0.8" max="1.6" stepSize="0.1"
                           buttonStepSize="0.1" value="${= options.zoom}" accessibleName="${words.zoom}"/>
                </control>
                <control id="plates" name="checkbox" focusUp="zoom" label="${words.showPlates}" checked="${= options.showPlates}"/>
                <control id="numbers" name="checkbox" label="${words.showNumbers}" checked="${= options.showNumbers}"/>
              </panel>
            </control>
          </control>

          <control id="controls" name="tab" caption="${words.controls}">
            <panel style="stack" width="100%" height="100%" gap="4">
              <panel style="line" justifyContent="end" gap="6" padding="2,30,0,0" flexShrink="0">
                <repeat each="${= devices}" as="device">
                  <text style="chalk-small" width="${= DISPLAY.isPortrait ? 84 : 128}" textHAlign="center" textOverflow="shrink"
                        text="${= t('words.' + device)}"/>
                </repeat>
              </panel>
              <control name="scrollPanel" flexGrow="1" flexBasis="0" horizontal="off">
                <panel style="stack" width="100%" gap="0">
                  <repeat each="${= mappings}" as="mapping">
                    <panel style="card" height="60" gap="6" padding="6,12,8,14">
                      <text style="ink" text="${= t('words.' + mapping)}" flexGrow="1" flexBasis="0" textOverflow="shrink"/>
                      <repeat each="${= devices}" as="device">
                        <control id="${= device}-${= mapping}" name="keyBinding" mapping="${= mapping}" device="${= device}"
                                 prompt="${words.listening}" accessibleName="${= t('words.' + mapping)}, ${= t('words.' + device)}"/>
                      </repeat>
                    </panel>
                  </repeat>
                </panel>
              </control>
              <panel style="line" flexShrink="0" paddingLeft="8">
                <text id="advice" style="chalk-small" wrap="true" flexGrow="1" flexBasis="0" text="${words.rebind}">
                  <when test="${= conflict}" color="${THEME.accent}" text="${= t('words.swapped', t('words.' + conflict))}"/>
                </text>
                <control id="reset" name="button" label="${words.reset}" width="200">
                  <when test="${= DISPLAY.isPortrait}" width="150"/>
                  <interact onClick="resetMappings()"/>
                </control>
              </panel>
            </panel>
          </control>
        </control>
      </control>
    </layer>
  </screen>
</nifty>
