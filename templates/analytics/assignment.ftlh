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
        <p><strong>Difficulty</strong> is the mean share of a part's points among those who answered it, so a low figure is a hard part.</p>
        <p><strong>Discrimination</strong> is the correlation of that share with points on the rest of the assignment. Near or below zero, strong students do no better than weak ones: check the key and the wording.</p>
      </div>
    </div>
  </#if>
  <#list problems as problem>
    <h2>${problem.revision.title}</h2>
    <@ui.table "Parts of problem ${problem?counter}" "dense parts">
      <thead>
        <tr><th>Part</th><th class="num">Students</th><th class="num">Difficulty</th><th class="num">Right at first</th><th class="num">Discrimination</th><th class="num">Attempts</th><th>Known mistakes, by students who made them</th></tr>
      </thead>
      <tbody>
        <#list problem.parts as row>
          <tr>
            <th scope="row" class="nowrap">${row?counter}. <span class="muted">${row.part.kind()}</span></th>
            <td class="num">${row.students}</td>
            <td class="num">${shared.share(row.difficulty)}</td>
            <td class="num">${shared.share(row.firstTry)}</td>
            <td class="num">${shared.figure(row.discrimination, "0.00")}</td>
            <td class="num">${shared.figure(row.attempts, "0.0")}</td>
            <td><#list row.mistakes><ul class="mistakes"><#items as mistake><li><strong>${mistake.students}</strong> <span>${mistake.html()?no_esc}</span></li></#items></ul></#list></td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">Nobody has opened a problem yet.</p>
  </#list>
</@layout.page>
