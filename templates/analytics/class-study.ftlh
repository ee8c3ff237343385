<#import "/layout.ftlh" as layout>
<#import "shared.ftlh" as shared>
<#import "study-pieces.ftlh" as pieces>
<@layout.page title="Class study: ${assignment.title}" width="wide" styles=["class-study.css"] scripts=["class-study.js"]>
  <@shared.heading assignment "/class-study"/>
  <#if study??>
    <nav class="actions" aria-label="Problems with a class study">
      <button type="button" id="project" class="primary" hidden>Project</button>
      <#list problems as problem>
        <#if problem.problemId != chosen><a href="?problem=${problem.problemId}">${problem.title}</a></#if>
      </#list>
    </nav>
    <p class="hint">It shows no names. Students see it once the assignment has closed for everyone and its solutions are out. Before then, it may give answers away.</p>
    <section id="study" aria-labelledby="study-title">
      <h2 id="study-title">${study.title}</h2>
      <@pieces.show study/>
    </section>
  <#else>
    <p class="empty">No problem of this assignment asks for a class study. One line in its <code>solve</code> block does:
      <code>class_study({OLS: naive, IV: fit}, truth = slope, term = x)</code>.</p>
  </#if>
</@layout.page>
