<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="Analytics" width="wide" styles=["gradebook.css"]>
  <h1>Analytics</h1>
  <#if !columns?has_content && !totalsChart?has_content>
    <p class="empty">There are no scores yet.</p>
  <#else>
    <div class="charts"><#list [totalsChart, lettersChart] as chart><#if chart?has_content><div class="chart">${chart?no_esc}</div></#if></#list></div>

    <h2>Assignments</h2>
    <p class="meta">Among the students with a score. Open an assignment for its parts and mistakes.</p>
    <@ui.table "Assignments" "dense">
      <thead><tr><th>Assignment</th><th class="num">Scores</th><th class="num">Missing</th><th class="num">Mean</th><th class="num">Median</th><th class="num">Middle half</th></tr></thead>
      <tbody>
        <#list columns as spread>
          <tr>
            <th scope="row" class="roomy"><#if spread.column.typed>${spread.column.title}<#else><a href="${frame.path}/${spread.column.id}">${spread.column.title}</a></#if></th>
            <td class="num">${spread.scored}</td><td class="num">${spread.missing}</td>
            <td class="num">${shared.percent(spread.mean)}</td><td class="num">${shared.percent(spread.quartiles[1])}</td>
            <td class="num">${shared.figure(spread.quartiles[0])}–${shared.percent(spread.quartiles[2])}</td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
    <details>
      <summary>Plot the scores of each</summary>
      <div class="charts"><#list columns as spread><div class="chart">${spread.chart?no_esc}</div></#list></div>
    </details>

    <div class="columns">
      <section>
        <h2>Falling behind</h2>
        <#list stragglers>
          <@ui.table "Students who are falling behind" "dense">
            <thead><tr><th>Student</th><th class="num">Total</th><th>Signs</th></tr></thead>
            <tbody>
              <#items as straggler>
                <#assign person = straggler.line.student.person>
                <tr>
                  <th scope="row"><a href="/courses/${frame.course.id}/gradebook/students/${person.id}">${person.sortName}</a></th>
                  <td class="num"><#if straggler.line.total.percent??>${straggler.line.total.shown()}%</#if></td>
                  <td>${straggler.signs?join(". ")}.</td>
                </tr>
              </#items>
            </tbody>
          </@ui.table>
        <#else>
          <p class="muted">Nobody has a low total, missing work or a sharp fall.</p>
        </#list>
      </section>
      <section>
        <h2>Topics, weakest first</h2>
        <#list topics>
          <@ui.table "Topics" "dense">
            <thead><tr><th>Topic</th><th class="num">Problems</th><th class="num">Mean</th><th class="num">Students below half</th></tr></thead>
            <tbody>
              <#items as topic>
                <tr>
                  <th scope="row">${topic.name}</th>
                  <td class="num">${topic.problems}</td>
                  <td class="num"><progress class="not-on-phone" value="${topic.percent}" max="100" aria-hidden="true"></progress> ${shared.percent(topic.percent)}</td>
                  <td class="num">${topic.struggling} of ${topic.students}</td>
                </tr>
              </#items>
            </tbody>
          </@ui.table>
        <#else>
          <p class="muted">No problem with a topic has marked work yet.</p>
        </#list>
      </section>
    </div>
  </#if>
</@layout.page>
