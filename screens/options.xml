<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="menu-styles.xml"/>

  <style id="section">
    <attributes childLayout="flex" flexDirection="column" flexGrow="1" flexBasis="300" gap="4"/>
  </style>
  <style id="section-title" base="caption">
    <attributes color="${THEME.danger}" textHAlign="left"/>
  </style>
  <style id="row">
    <attributes childLayout="flex" alignItems="center" height="36" minHeight="${THEME.controlSize+2}" gap="8"/>
  </style>
  <style id="row-label" base="base-font">
    <attributes width="*" textHAlign="left"/>
  </style>

  <controlDefinition name="slider-row" min="0" max="100" step="5">
    <panel style="row">
      <text style="row-label" text="$label"/>
      <control id="#slider" name="horizontalSlider" width="${THEME.controlSize+142}" accessibleName="$label" value="$setting" min="$min"
               max="$max" stepSize="$step" buttonStepSize="$step" focusUp="$above" focusDown="$below"/>
      <text style="caption" text="$readout" width="40" textHAlign="right"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="checkbox-row">
    <panel style="row">
      <text style="row-label" text="$label"/>
      <control id="#checkbox" name="checkbox" accessibleName="$label" checked="$setting"
               focusUp="$above" focusDown="$below"/>
    </panel>
  </controlDefinition>

  <screen id="options" controller="OptionsScreen">
    <layer style="centred">
      <interact onCancel="back()"/>
      <panel id="card" style="card" maxWidth="760">
        <text style="heading" text="${text.options}"/>
        <panel style="rule"/>

        <!-- Two columns where there is room, and one where there is not. Sliders take left and right, so `above` and
             `below` lead the focus through both columns as one list. -->
        <panel childLayout="flex" flexWrap="wrap" gap="14,40">
          <panel style="section">
            <text style="section-title" text="${text.options.general}"/>
            <control id="sound" name="slider-row" label="${text.options.sound}" setting="${= options.soundVolume}"
                     readout="${= options.soundVolume}%"/>
            <control id="music" name="slider-row" label="${text.options.music}" setting="${= options.musicVolume}"
                     readout="${= options.musicVolume}%" below="${= options.language}"/>
            <panel style="row">
              <text style="row-label" text="${text.options.language}"/>
              <control id="language" name="radioButtonGroup" selected="${= options.language}"/>
              <control id="en" name="radioButton" group="language" label="English" marginRight="8"
                       focusDown="shake#checkbox"/>
              <control id="de" name="radioButton" group="language" label="Deutsch" focusDown="shake#checkbox"/>
            </panel>
            <control id="shake" name="checkbox-row" label="${text.options.shake}" setting="${= options.shake}"
                     above="${= options.language}" below="glow#slider"/>
          </panel>

          <panel style="section">
            <text style="section-title" text="${text.options.picture}"/>
            <control id="glow" name="slider-row" label="${text.options.glow}" setting="${= options.glow}" max="200"
                     step="10" readout="${= options.glow}%" above="shake#checkbox" below="correction#checkbox"/>
            <control id="correction" name="checkbox-row" label="${text.options.correction}"
                     setting="${= options.gammaCorrection}" above="glow#slider" below="gamma#slider"/>
            <control id="gamma" name="slider-row" label="${text.options.gamma}" setting="${= options.gamma}"
                     min="1.6"
                     max="2.8" step="0.1" readout="${= number(options.gamma, 1)}"
                     enabled="${= options.gammaCorrection}" above="correction#checkbox" below="back"/>
            <panel id="patches" childLayout="flex" height="26" gap="4" padding="4" backgroundColor="#000"
                   borderRadius="3">
              <repeat each="${= patches}" as="patch">
                <panel width="*" backgroundColor="${= patch}"/>
              </repeat>
            </panel>
            <text style="caption" text="${text.options.calibrate}"/>
          </panel>
        </panel>

        <text style="warning" text="${text.cannotSave}" visible="${= not profile.options.isKept}" margin="-6,0"/>
        <control id="back" name="button" style="menu-button" label="${text.back}" width="220" alignSelf="center"
                 focusUp="gamma#slider">
          <when test="${= DISPLAY.isPortrait}" width="100%"/>
          <interact onClick="back()"/>
        </control>
      </panel>
    </layer>
  </screen>
</nifty>
