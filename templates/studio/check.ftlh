<#import "shared.ftlh" as studio>
<#import "report.ftlh" as reports>

<@studio.page title="Check of ${path}" width="wide">
  <@studio.crumbs path address/>
  <h1>Check of ${label}</h1>
  <@reports.findings check address/>
  <#if check.report.slowestMillis gt 0>
    <dl class="facts">
      <div><dt>Variants</dt><dd>${check.report.variants}</dd></div>
      <div><dt>Rejected draws</dt><dd>${check.report.rejected}</dd></div>
      <div><dt>Median time of a draw</dt><dd>${check.timing}</dd></div>
    </dl>
  </#if>
  <div class="actions">
    <a class="button" href="${address}">Back to ${label}</a>
    <#if !thorough><a class="button" href="${address}/check?thorough=yes">Check 200 variants</a></#if>
  </div>
  <#if check.plots?has_content><h2>How each key varies</h2><@reports.spreads check/></#if>
</@studio.page>
