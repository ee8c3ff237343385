<#import "/ui.ftlh" as ui>

<#function home><#return "/courses/${frame.course.id}"></#function>
<#function address waiting><#return "${home()}/marking/${waiting.submissionId}/${waiting.partId?url}"></#function>

<#macro heading current>
  <h1>Marking</h1>
  <nav class="tabs" aria-label="Marking">
    <#list {"/marking": "Queue", "/marking/marked": "Marked", "/regrades": "Regrades"} as path, label><a href="${home()}${path}"<#if path == current> aria-current="page"</#if>>${label}</a></#list>
  </nav>
</#macro>

<#macro history regrades>
  <#list regrades>
    <h2>Earlier runs</h2>
    <@ui.table "Regrades" "dense">
      <thead><tr><th>Problem</th><th class="num">Revision</th><th>State</th><th>When</th><th>Who</th></tr></thead>
      <tbody>
        <#items as regrade>
          <tr>
            <th scope="row"><a href="${home()}/regrades/${regrade.id}">${regrade.title}</a></th>
            <td class="num">${regrade.revisionNumber}</td>
            <td>${{"TRIED": "dry run", "APPLIED": "applied", "UNDONE": "undone", "FAILED": "failed"}[regrade.state.name()]!"under way"}</td>
            <td>${frame.when(regrade.touchedAt)}</td>
            <td>${regrade.startedBy}</td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  </#list>
</#macro>
