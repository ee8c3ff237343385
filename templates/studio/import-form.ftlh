<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>

<#-- The fields of an ImportForm. verdicts gives the title and the words of each FileStatus, and source names what is imported. -->
<#macro fields form verdicts source>
  <#local plan = form.plan chosen = form.chosen>
  <@layout.csrf/>
  <input type="hidden" name="fingerprint" value="${plan.fingerprint}">
  <#list verdicts as verdict, about>
    <#list plan.rows?filter(row -> row.verdict.name() == verdict)>
      <h2>${about.title}</h2>
      <p class="hint">${about.words}</p>
      <#items as row>
        <div class="card incoming">
          <#if row.obstacle?has_content || plan.faults?has_content>
            <p class="small">${row.path}<#if row.obstacle?has_content><br><span class="error"><@studio.message row.obstacle/></span></#if></p>
          <#else>
            <@ui.checkbox name="take" value=row.path label=row.path checked=chosen?seq_contains(row.path)/>
          </#if>
          <#list row.cautions as caution><p class="hint"><@studio.message caution/></p></#list>
          <details<#if verdict == "CONFLICT"> open</#if>>
            <summary><#if verdict == "NEW">Its text<#else>From the course's version to the ${source}'s</#if></summary>
            <@studio.difference row.difference "Differences in ${row.path}"/>
          </details>
        </div>
      </#items>
    </#list>
  </#list>
</#macro>
