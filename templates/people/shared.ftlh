<#import "/ui.ftlh" as ui>

<#function path><#return "/courses/${frame.course.id}/people"></#function>

<#macro crumbs><@ui.crumbs><a href="${path()}">People</a><#nested></@ui.crumbs></#macro>

<#macro refusal error><#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if></#macro>

<#macro status member>
  <#if member.enrolment.dropped><@ui.badge "quiet">Dropped</@ui.badge>
  <#elseif member.enrolment.person.id == frame.person.id><@ui.badge "quiet">You</@ui.badge>
  <#elseif member.joined><@ui.badge "good">Joined</@ui.badge>
  <#elseif member.invited><@ui.badge>Has a link</@ui.badge>
  <#else><@ui.badge "warn">Needs a link</@ui.badge>
  </#if>
</#macro>

<#-- The fields of one person. A locked account's names are shown, and sent back as they are. -->
<#macro fields form sections locked=false>
  <#local lock = locked?then({"readonly": ""}, {})>
  <fieldset class="group">
    <legend>Account</legend>
    <#if locked><p class="hint">This person has a role outside your courses, so you cannot change their account.</p></#if>
    <div class="fields">
      <@ui.input?with_args(lock) name="name" label="Name" value=form.name required="" autocomplete="off"/>
      <@ui.input?with_args(lock) name="sortName" label="Sorted as" value=form.sortName hint="Leave it empty to sort by the last word."/>
    </div>
    <div class="fields">
      <@ui.input?with_args(lock) name="email" label="Email" value=form.email inputmode="email" autocomplete="off" hint="They sign in with either of these."/>
      <@ui.input?with_args(lock) name="username" label="Username" value=form.username autocomplete="off" hint="One of the two is enough."/>
    </div>
  </fieldset>
  <fieldset class="group">
    <legend>In this course</legend>
    <div class="fields">
      <@ui.select name="role" label="Role">
        <@ui.option "STUDENT" "Student" form.role/><@ui.option "TA" "TA" form.role/><@ui.option "INSTRUCTOR" "Instructor" form.role/>
      </@ui.select>
      <@ui.input name="section" label=sections?has_content?then("New section", "Section")
        value=form.sections?filter(name -> name?has_content && !sections?seq_contains(name))?first!""/>
    </div>
    <#list sections>
      <fieldset>
        <legend>Sections</legend>
        <#items as name><@ui.checkbox name="section" label=name value=name checked=form.sections?seq_contains(name)/></#items>
        <p class="hint">They get the extensions of every section that they are in.</p>
      </fieldset>
    </#list>
    <div class="fields">
      <@ui.input name="studentNumber" label="Student number" value=form.studentNumber/>
      <@ui.input name="lmsLogin" label="LMS username" value=form.lmsLogin/>
      <@ui.input name="lmsId" label="Canvas ID" value=form.lmsId/>
    </div>
    <p class="hint">The last three are optional. They let your learning management system recognise this person in exported grades.</p>
  </fieldset>
</#macro>
