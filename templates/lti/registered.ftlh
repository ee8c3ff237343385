<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title="plim is registered" scripts=["lti.js"]>
  <p>plim now takes launches from ${issuer}. The LMS may keep a new tool pending or switched off until you turn it on.</p>
  <p><button id="registered" class="primary">Finish</button></p>
</@layout.page>
