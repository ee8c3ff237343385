<#import "/ui.ftlh" as ui>

<#function home><#return "/courses/${frame.course.id}/analytics"></#function>
<#function problem row><#return "/courses/${frame.course.id}/problems/${row.revision.problemId}#part-${row.number}"></#function>
<#function students assignment row><#return "${home()}/${assignment.id}/problems/${row.revision.problemId}?part=${row.part.id()?url('UTF-8')}"></#function>
<#function figure value format="0"><#return value?is_nan?then("–", value?string(format)?replace("-", "−"))></#function>
<#function percent value><#return value?is_nan?then("–", value?string("0") + "%")></#function>
<#function share value><#return value?is_nan?then("–", value?string("0%"))></#function>

<#macro heading assignment current>
  <@ui.crumbs><a href="${home()}">Analytics</a></@ui.crumbs>
  <h1>${assignment.title}</h1>
  <nav class="tabs" aria-label="Analytics of this assignment">
    <#list {"": "Scores and parts", "/matches": "Answers that fit a classmate", "/class-study": "Class study"} as path, label>
      <a href="${home()}/${assignment.id}${path}"<#if path == current> aria-current="page"</#if>>${label}</a>
    </#list>
  </nav>
</#macro>
