<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="Analytics: ${assignment.title}" width="wide" styles=["gradebook.css"]>
  <@shared.heading assignment ""/>
  <#if spread??>
    <div class="charts">
      <div class="chart">${spread.chart?no_esc}</div>
      <div class="chart small">
        <p>${ui.count(spread.scored, "score")}, with a mean of ${shared.percent(spread.mean)} and a median of ${shared.percent(spread.quartiles[1])}. Missing: ${spread.missing}.</p>
        <p><strong>Mean score</strong> is the mean share of a part's points among those who answered it. The mistakes are the author's and those that plim named by itself.</p>
        <p><strong>Discrimination</strong> is the correlation of that share with points on the rest of the assignment. Near or below zero, strong students do no better than weak ones: check the key and the wording.</p>
      </div>
    </div>
  </#if>
  <#list parts>
    <h2>Parts, hardest first</h2>
    <@ui.table "Parts" "dense parts">
      <thead>
        <tr><th>Part</th><th class="num">Students</th><th class="num">Mean score</th><th class="num">Right at first</th><th class="num">Discrimi&shy;nation</th><th class="num">Attempts</th><th>Mistakes, by students who made them</th></tr>
      </thead>
      <tbody>
        <#items as row>
          <#assign students = shared.students(assignment, row)>
          <tr>
            <th scope="row"><a href="${shared.problem(row)}">${row.name()}</a><div class="question">${row.questionHtml()?no_esc}</div></th>
            <td class="num"><#if row.students() gt 0><a class="count" href="${students}" aria-label="${ui.count(row.students(), "student")} on ${row.name()}">${row.students()}</a><#else>0</#if></td>
            <td class="num">${shared.share(row.meanShare())}</td>
            <td class="num">${shared.share(row.firstTry())}</td>
            <td class="num">${shared.figure(row.discrimination(), "0.00")}</td>
            <td class="num">${shared.figure(row.attempts(), "0.0")}</td>
            <td><#list row.mistakes()><ul class="mistakes"><#items as made><li><a class="count" href="${students}&amp;mistake=${made.mistake.id()}" aria-label="${ui.count(made.students, "student")} with this mistake">${made.students}</a> <span>${made.mistake.html()?no_esc}</span></li></#items></ul></#list></td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">Nobody has opened a problem yet.</p>
  </#list>
</@layout.page>
