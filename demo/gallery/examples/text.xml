<panel style="card">
  <text style="heading" text="Welcome, ${BIND.pilot}"/>
  <panel style="row">
    <text style="name" text="Name"/>
    <control id="name" name="textfield" text="${BIND.pilot}"
             maxLength="14"/>
  </panel>
  <panel style="row">
    <text style="name" text="Password"/>
    <control id="password" name="textfield" text="hunter2"
             passwordChar="•"/>
  </panel>
  <panel style="row">
    <text style="name" text="Port"/>
    <control id="port" name="textfield" filter="digits"
             placeholder="Digits only"/>
  </panel>
  <control id="log" name="textArea" height="110" marginTop="14"
           placeholder="Captain's log"/>
</panel>
