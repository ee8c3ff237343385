<#import "/rich.ftlh" as rich>
<#import "/ui.ftlh" as ui>

<#function home><#return "/courses/${frame.course.id}/gradebook"></#function>
<#function instructs><#return frame.role.name() == "INSTRUCTOR"></#function>

<#-- The top of the gradebook's own pages. -->
<#macro heading current error="">
  <h1>Gradebook</h1>
  <#local tabs = instructs()?then(
      {"": "Grades", "/scheme": "Weights and letters", "/columns": "Add a column", "/export": "Export", "/log": "Log of changes"},
      {"": "Grades", "/log": "Log of changes"})>
  <nav class="tabs" aria-label="Gradebook">
    <#list tabs as path, label><a href="${home()}${path}"<#if path == current> aria-current="page"</#if>>${label}</a></#list>
    <a href="/courses/${frame.course.id}/lms">LMS</a>
  </nav>
  <@refused error/>
</#macro>

<#macro refused error><#if error?has_content><@ui.notice "bad">${error} Nothing was changed.</@ui.notice></#if></#macro>

<#-- The top of the pages of a typed column. -->
<#macro columnHeading column current error="">
  <@ui.crumbs><a href="${home()}">Gradebook</a></@ui.crumbs>
  <h1>${column.title}</h1>
  <#if instructs()>
    <nav class="tabs" aria-label="Column">
      <#list {"": "Scores", "/settings": "Settings"} as path, label>
        <a href="${home()}/columns/${column.id}${path}"<#if path == current> aria-current="page"</#if>>${label}</a>
      </#list>
    </nav>
  </#if>
  <@refused error/>
</#macro>

<#-- The kept score of an item or of a whole assignment, in words. -->
<#macro score kept>
  <#if kept.excused><@ui.badge "quiet">excused</@ui.badge>
  <#elseif kept.overridden??>${ui.points(kept.overridden)} <@ui.badge>override of ${ui.points(kept.earned)}</@ui.badge>
  <#elseif !kept.submitted><span class="muted">nothing submitted</span>
  <#else>${ui.points(kept.earned)}
    <#if kept.pending><@ui.badge "warn">pending</@ui.badge></#if>
    <#if kept.late><@ui.badge "quiet">late</@ui.badge></#if>
  </#if>
</#macro>

<#macro status mark>
  <#local word = mark.status.word()>
  <@ui.badge {"correct": "good", "partial": "warn", "wrong": "bad", "pending": "info"}[word]!"quiet">${word}<#if word == "partial">, ${ui.points(mark.credit * 100)}%</#if></@ui.badge>
</#macro>

<#macro key key>
  <div class="key">
    <div><strong>Key:</strong> <@rich.text key.answer/><#if key.tolerance?has_content> <span class="muted">within ${key.tolerance}</span></#if></div>
    <#list key.conventions as note><div><strong>Also right:</strong> <@rich.text note.answer/> <span class="muted"><@rich.text note.feedback/></span></div></#list>
    <#list key.mistakes as note><div><strong>Mistake:</strong> <@rich.text note.answer/> <span class="muted"><@rich.text note.feedback/></span></div></#list>
  </div>
</#macro>

<#macro log entries names=false>
  <#list entries>
    <@ui.table "Changes to grades" "dense">
      <thead><tr><#if names><th>Student</th></#if><th>What</th><th>From</th><th>To</th><th>Why</th><th>Who</th><th>When</th></tr></thead>
      <tbody>
        <#items as entry>
          <tr>
            <#if names><td><a href="${home()}/students/${entry.studentId}">${entry.student}</a></td></#if>
            <td>${entry.subject}</td><td>${entry.was}</td><td>${entry.became}</td><td class="roomy">${entry.reason}</td><td>${entry.author}</td>
            <td class="roomy">${frame.when(entry.changedAt)}</td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="muted">No grade has been changed.</p>
  </#list>
</#macro>

<#-- Links to the pages before and after. The address ends where the page's number goes. -->
<#macro pager address page more total=0>
  <#if page gt 1 || more>
    <nav class="actions small" aria-label="Pages">
      <#if page gt 1><a href="${address}${page - 1}" rel="prev">Previous</a></#if>
      <span>Page ${page}<#if total gt 0> of ${total}</#if></span>
      <#if more><a href="${address}${page + 1}" rel="next">Next</a></#if>
      <#nested>
    </nav>
  </#if>
</#macro>
