<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign word = format.name()?lower_case>
<@layout.page title="Questions for an LMS">
  <@ui.crumbs><a href="${source.address}">${source.plan.title}</a></@ui.crumbs>
  <h1>Questions for an LMS</h1>
  <nav class="tabs" aria-label="Format">
    <#list {"moodle": "Moodle XML", "qti": "QTI for Canvas"} as value, label>
      <a href="?format=${value}"<#if value == word> aria-current="page"</#if>>${label}</a>
    </#list>
  </nav>
  <p>The file holds each variant's data, tolerances, feedback and worked solution.
    <#if word == "moodle">Import it into the question bank, and add a random question from each category to a quiz.
    <#else>Import it under Settings, Import Course Content, QTI .zip file.</#if></p>
  <h2>What it cannot carry</h2>
  <ul><#list losses as loss><li>${loss}</li></#list></ul>
  <@shared.seeds "${source.address}/questions/file" "Download"><input type="hidden" name="format" value="${word}"></@shared.seeds>
</@layout.page>
