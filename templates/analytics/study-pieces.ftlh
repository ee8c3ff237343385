<#-- A StudyView. Its page needs class-study.css. -->
<#import "/ui.ftlh" as ui>

<#macro show study>
  <#if !study.complete><@ui.notice "warn">Not every sample is worked out yet. <a href="">Load this page again</a> for more.</@ui.notice></#if>
  <#if study.unfit gt 0><@ui.notice "warn">Left out: ${ui.count(study.unfit, "sample")} on which the problem, as it is now, cannot be run.</@ui.notice></#if>
  <#list study.quantities as quantity>
    <#if quantity.label?has_content><h2>${quantity.label?cap_first}</h2></#if>
    <#if quantity.own??><@own study quantity.own/></#if>
    <p>Each line is one sample's ${quantity.level} confidence interval, with its estimate as a dot.
      <#if study.students gt 0>${ui.count(study.students, "is a student's", "are students'")}<#if study.further gt 0>, and the ${study.further} paler ones were drawn from the same model</#if>.<#else>None is a student's: all were drawn for this picture.</#if>
      <#if quantity.truth??>The truth is ${study.figure(quantity.truth)}.<#else>Every sample has a true value of its own, so each is measured from that.</#if></p>
    <div class="study-charts"><#list quantity.panels as panel><figure>${panel.chart?no_esc}</figure></#list></div>
    <@summary study quantity/>
  <#else>
    <p class="empty">No sample could be worked out. The problem's check in the studio gives the cause.</p>
  </#list>
  <#if study.quantities?has_content>
    <p class="hint">An error is an estimate minus its truth. A mean error far from zero shows bias, and honest standard errors are close to the
      standard deviation of the errors. Estimates are worked out from each sample's data, whatever was typed.
      <#if study.rejectedShare gte 0.1>This problem discards ${study.rejectedShare?string("0%")} of its draws as unsuited to the exercise, which can move these figures from those of theory.</#if></p>
  </#if>
</#macro>

<#macro own study sample>
  <p>In your sample the truth is <strong>${study.figure(sample.truth)}</strong>.
    <#list sample.estimators as estimator>
      <#if sample.estimators?size gt 1>With ${estimator.name}, the<#else>The</#if> estimate is ${study.figure(estimator.value)}, and the interval from ${study.figure(estimator.lower)} to ${study.figure(estimator.upper)}
      <strong>${estimator.covers(sample.truth)?then("covers", "misses")}</strong> it.
    </#list></p>
</#macro>

<#macro summary study quantity>
  <#local apart = study.students gt 0 && study.further gt 0>
  <@ui.table "How the estimators did${quantity.label?has_content?then(': ' + quantity.label, '')}">
    <thead>
      <tr><th scope="col">Estimator</th><#if apart><th scope="col" class="num">Covered in the class</th></#if><th scope="col" class="num">Covered<#if apart> in all</#if></th>
        <th scope="col" class="num">Mean error</th><th scope="col" class="num">SD of errors</th><th scope="col" class="num">Mean standard error</th><th scope="col" class="num">RMSE</th></tr>
    </thead>
    <tbody>
      <#list quantity.panels as panel>
        <#local row = panel.summary>
        <tr>
          <th scope="row">${row.name?cap_first}</th>
          <#if apart><td class="num">${panel.coveredInClass} of ${study.students}</td></#if>
          <td class="num">${row.covered} of ${row.samples}</td>
          <#list [row.bias, row.spread, row.meanSe, row.rmse] as value><td class="num">${study.figure(value)}</td></#list>
        </tr>
      </#list>
    </tbody>
  </@ui.table>
</#macro>
