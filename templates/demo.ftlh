<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>

<#macro role value label person>
  <div class="card">
    <div class="actions"><@ui.post "/demo/sign-in" "Sign in as ${label}" "primary"><input type="hidden" name="role" value="${value}"></@ui.post></div>
    <p><strong>${person.name}</strong> <#nested></p>
  </div>
</#macro>

<@layout.page title="Demo">
  <h1>Try plim</h1>
  <p class="lead">A graduate econometrics course in its fourth week. Its ${cast.students?size} students are fictional,
    and their answers went through the real grader.</p>
  <@role "STUDENT" "a student" cast.visitor()>has data of her own, a problem half done, and an exam to sit.</@role>
  <@role "TA" "a TA" cast.assistant>writes and checks problems, and marks written answers.</@role>
  <@role "INSTRUCTOR" "the instructor" cast.instructor>sets the dates and rules, and keeps the gradebook.</@role>
  <p class="hint">Sign out to change roles.<#if percentDone lt 100> The class is still handing in its work (${percentDone}% done), but you need not wait.</#if></p>
  <details>
    <summary>Sign in with a password</summary>
    <form method="post" action="/sign-in">
      <@layout.csrf/>
      <input type="hidden" name="next" value="${next}">
      <@ui.input name="login" label="Email or username" required="" autocomplete="username" hint="For people whom you have added to the demo."/>
      <@ui.input name="password" label="Password" type="password" required="" autocomplete="current-password"/>
      <button>Sign in</button>
    </form>
  </details>
</@layout.page>
