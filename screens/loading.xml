<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="menu-styles.xml"/>

  <screen id="loading" controller="LoadingScreen">
    <layer style="centred" backgroundColor="#02020a" gap="12">
      <image filename="images/logo.svg" width="100%" maxWidth="400" height="43.75%w"/>
      <control id="progress" name="progressBar" width="260" height="8" value="${= progress.loaded}"
               max="${= progress.total}" accessibleName="${text.loading}"/>
      <text id="percent" style="caption" text="${text.loading} ${= percent(progress.loaded / progress.total)}"/>
      <text style="warning" text="${text.loading.failed}" visible="${= hasFailed}"/>
    </layer>
  </screen>
</nifty>
