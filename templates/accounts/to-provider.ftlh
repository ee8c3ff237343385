<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Link ${name}" width="narrow">
  <h1>Link ${name}</h1>
  <p>Sign in there as yourself. Whoever is signed in there will be able to enter this account.</p>
  <div class="actions"><a class="button primary" href="${url}">Continue to ${name}</a> <a class="button" href="/account">Cancel</a></div>
</@layout.page>
