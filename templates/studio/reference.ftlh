<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>

<@studio.page title="Function reference">
  <@studio.crumbs/>
  <h1>Function reference</h1>
  <p>See also <a href="${studio.problems()}/guide?page=problems">how to write a problem</a>, <a href="${studio.problems()}/guide?page=language">the language</a>
    and <a href="${studio.problems()}/guide?page=derivations">derivations</a>.</p>
  <form class="toolbar" role="search">
    <@ui.input name="q" label="A function's name, or words" value=query type="search"/>
    <button>Find</button>
  </form>
  <#if query?has_content><h2>Found</h2><div class="reference"><#include "reference-results.ftlh"></div></#if>
  <#list chapters as chapter>
    <h2>${chapter.title}</h2>
    <p class="names"><#list chapter.functions as entry><a class="mono" href="?q=${entry.name?url}">${entry.name}</a> </#list></p>
  </#list>
</@studio.page>
