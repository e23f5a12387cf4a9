<panel style="card">
  <text style="heading" text="Star catalogue"/>
  <control id="view" name="dropDown" marginTop="10"
           items="All stars, Visited, Hostile, Uncharted"/>

  <!-- An array of 100,000 names. -->
  <control id="stars" name="listBox" items="${BIND.stars}"
           displayItems="6" horizontal="off" marginTop="12"
           forceSelection="true"/>

  <control id="fleet" name="treeBox" items="${BIND.fleet}"
           displayItems="6" horizontal="off" marginTop="12"
           vertical="optional"/>
</panel>
