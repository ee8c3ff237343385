<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="Regrades" styles=["gradebook.css"]>
  <@shared.heading "/regrades"/>
  <p>Publishing a corrected problem changes no mark. A regrade does: it grades the stored answers again, on the data that each student had.</p>
  <h2>Corrected since they were answered</h2>
  <#list outdated>
    <ul>
      <#items as revision>
        <li><a href="${frame.path}/problems/${revision.problemId}">${revision.title}</a>, revision ${revision.number}<#if revision.note?has_content>: ${revision.note}</#if></li>
      </#items>
    </ul>
  <#else>
    <p class="muted">None. Every mark is from its problem's current revision, or has been regraded.</p>
  </#list>
  <@shared.history regrades/>
</@layout.page>
