<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Your recovery codes" width="narrow">
  <h1>Your recovery codes</h1>
  <p>If you lose your app, each of these stands in for its code once. Print them or keep them in a password manager: plim cannot show them again.</p>
  <pre><code><#list codes as code>${code}<#sep>${"\n"}</#list></code></pre>
  <p><a class="button primary" href="${next}">I have kept them</a></p>
</@layout.page>
