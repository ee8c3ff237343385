<#import "/ui.ftlh" as ui>

<#function address assignment><#return "/courses/${assignment.courseId}/assignments/${assignment.id}"></#function>

<#-- The top of each staff page about one assignment. -->
<#macro heading assignment current leaks=[] error="">
  <@ui.crumbs><a href="/courses/${assignment.courseId}">Assignments</a></@ui.crumbs>
  <h1>${assignment.title}</h1>
  <#if frame.role.name() == "INSTRUCTOR">
    <nav class="tabs" aria-label="Assignment">
      <#list {"": "Overview", "/items": "Problems and points", "/settings": "Dates and rules", "/extensions": "Extensions"} as path, label>
        <a href="${address(assignment)}${path}"<#if path == current> aria-current="page"</#if>>${label}</a>
      </#list>
    </nav>
  </#if>
  <#if error?has_content><@ui.notice "bad">${error} Nothing was changed.</@ui.notice></#if>
  <#list leaks>
    <@ui.notice "warn">
      <p><strong>Students can learn a key early.</strong> A derivation or a proof has one key for everyone.</p>
      <ul>
        <#items as leak>
          <li>“${leak.problem}” counts in ${leak.graded} while
            <#if leak.byPractice>it is open for practice in<#else>its solution is out in</#if> ${leak.source}.</li>
        </#items>
      </ul>
    </@ui.notice>
  </#list>
</#macro>
