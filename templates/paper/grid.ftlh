<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/planning/shared.ftlh" as planning>
<#import "/gradebook/shared.ftlh" as gradebook>
<#assign home = planning.address(assignment) + "/paper" address = "${home}/${item.id}">
<#assign verdicts = {"CORRECT": "✓ Right", "PARTIAL": "◐ Partly", "WRONG": "✗ Wrong"}>

<#macro field cell kind label typed seen attributes...>
  <input name="${kind}-${cell.name}" value="${typed}" aria-label="${label}" autocomplete="off" spellcheck="false"<@ui.described cell.name "" cell.error/><@ui.pass attributes/>><#t>
  <input type="hidden" name="seen-${kind}-${cell.name}" value="${seen}"><#t>
</#macro>

<#macro entry cell heading label>
  <#local points = ui.points(cell.points)>
  <div class="paper-entry">
    <#if heading.takesAnswer><@field cell=cell kind="answer" label="${label}, answer" typed=cell.typed.answer seen=cell.seen.answer class="paper-answer ${heading.kind}"/></#if>
    <@field cell=cell kind="points" label="${label}, points" typed=cell.typed.points seen=cell.seen.points class="paper-points" inputmode="decimal" placeholder=(cell.mark??)?then(points, "")/>
  </div>
  <#if cell.error?has_content>
    <div class="error" id="${cell.name}-error">${cell.error}</div>
  <#elseif cell.mark?? && !cell.seen.points?has_content>
    <div class="hint" title="${cell.mark.feedback.plain()}">${cell.mark.carried?then("↪ Carried forward", verdicts[cell.mark.status.name()]!"")}</div>
  </#if>
</#macro>

<@layout.page title="${assignment.title}, problem ${item.number} on paper" width="wide" styles=["paper-grid.css"] scripts=["paper-grid.js"]>
  <@ui.crumbs><a href="${planning.address(assignment)}">${assignment.title}</a> <a href="${home}">On paper</a></@ui.crumbs>
  <h1>Type the papers in</h1>
  <nav class="tabs" aria-label="Problem">
    <#list assignment.items as other><a href="${home}/${other.id}?page=${page}"<#if other.id == item.id> aria-current="page"</#if>>Problem ${other.number}</a></#list>
  </nav>
  <#if error?has_content>
    <@ui.notice "bad">
      ${error} Nothing was saved.
      <#list strays><p>Their variant, part or student has changed or moved. Note them, since saving again leaves them out.</p><ul><#items as stray><li>${stray}</li></#items></ul></#list>
    </@ui.notice>
  </#if>
  <#if !assignment.schedule??><@ui.notice "warn">Give the assignment the dates on which it was sat before you type. Until then nothing can be saved.</@ui.notice></#if>
  <#if tables?has_content>
    <p class="hint">Type what the student wrote: a number, letters as <code>C A D</code>, a matrix as <code>1 2; 3 4</code>, an interval as
      <code>[0.1, 0.5]</code>. Points in the small box replace plim's mark. Enter moves on. If a paper's code is not the one here, its data
      or its options have changed since it was printed: give points by its printed key.</p>
    <form method="post" action="${address}?page=${page}" id="paper-grid"<#if error?has_content> data-unsaved</#if>>
      <@layout.csrf/>
      <#list tables as table>
        <h2>${table.title}</h2>
        <@ui.table table.title "dense paper-grid">
          <thead>
            <tr>
              <th scope="col">Student</th><th scope="col">Code</th>
              <#list table.headings as heading><th scope="col">${item.number}.${heading?counter} <span class="hint">${heading.kind}, out of ${ui.points(heading.points)}</span></th></#list>
              <th scope="col" class="num">Points</th>
            </tr>
          </thead>
          <tbody>
            <#list table.rows as row>
              <#assign person = row.paper.student.person>
              <tr>
                <th scope="row">${person.sortName}<#if row.paper.hasOnlineAnswers()><span class="hint">Also answered online</span></#if></th>
                <td><code>${row.paper.problem.code}</code></td>
                <#list row.cells as cell><td><@entry cell table.headings[cell?index] "${person.name}, part ${cell?counter}"/></td></#list>
                <td class="num"><#if row.paper.submissionId??>${ui.points(row.paper.points())}</#if></td>
              </tr>
            </#list>
          </tbody>
        </@ui.table>
      </#list>
      <div class="actions paper-save"><button class="primary">Save and mark</button></div>
    </form>
  </#if>
  <#list unprinted>
    <p class="empty">No paper has been printed for <#items as student>${student.person.name}<#sep>, </#items>.</p>
  </#list>
  <@gradebook.pager "${address}?page=" page, page lt pages, pages/>
</@layout.page>
