<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as planning>
<#macro releases chosen>
  <@ui.option "OWN_CLOSE" "Once the student can no longer submit" chosen/>
  <@ui.option "LAST_CLOSE" "Once nobody can submit" chosen/>
  <@ui.option "NEVER" "Not until I change this" chosen/>
</#macro>
<@layout.page title="Dates and rules of ${assignment.title}">
  <@planning.heading assignment "/settings" leaks error/>
  <form method="post" action="${planning.address(assignment)}/settings">
    <@layout.csrf/>
    <@ui.input name="title" label="Title" value=form.title required="" maxlength="200"/>
    <fieldset class="group">
      <legend>Dates</legend>
      <p class="hint">In the course's time zone, ${frame.course.zone}. Without dates, students do not see the assignment.
        A deadline includes its last minute. <a href="/courses/${frame.course.id}/dates">Set all the course's dates on one page</a>.</p>
      <div class="fields">
        <@ui.input name="opens" label="Opens" type="datetime-local" value=form.dates.opens/>
        <@ui.input name="due" label="Due" type="datetime-local" value=form.dates.due/>
        <@ui.input name="closes" label="Closes" type="datetime-local" value=form.dates.closes hint="Empty: no late work."/>
      </div>
      <div class="fields">
        <@ui.input name="lateCredit" label="Credit for late work, in per cent" type="number" value=form.lateCredit class="short" min="0" max="100"
          hint="Late work never lowers a score."/>
        <@ui.input name="minutes" label="Time limit in minutes" type="number" value=form.minutes class="short" min="1"
          hint="Makes it a timed exam. Empty: no limit."/>
      </div>
    </fieldset>
    <fieldset class="group">
      <legend>Attempts</legend>
      <div class="fields">
        <@ui.input name="attempts" label="Attempts at each part" type="number" value=form.attempts class="short" min="1" hint="Empty: no limit."/>
        <@ui.input name="penalty" label="Penalty, in per cent" type="number" value=form.penalty class="short" min="0" max="100" hint="For each earlier miss."/>
        <@ui.select name="keep" label="Score that counts">
          <@ui.option "BEST" "The best attempt" form.keep/>
          <@ui.option "LAST" "The last attempt" form.keep/>
        </@ui.select>
      </div>
      <p class="hint">A wrong pick in a choice always costs enough that guessing cannot earn full marks.
        While feedback is held back, the last answer counts and there is no penalty.</p>
    </fieldset>
    <fieldset class="group">
      <legend>What students see</legend>
      <@ui.select name="feedback" label="Feedback and scores">
        <@ui.option "AT_ONCE" "At once" form.feedback/>
        <@releases form.feedback/>
      </@ui.select>
      <@ui.select name="solutions" label="Worked solutions"><@releases form.solutions/></@ui.select>
      <@ui.select name="practice" label="Ungraded practice on fresh data">
        <@ui.option "NEVER" "Never" form.practice/>
        <@ui.option "AFTER_CLOSE" "Once nobody can submit" form.practice/>
        <@ui.option "ALWAYS" "As soon as it opens" form.practice/>
      </@ui.select>
      <@ui.textarea name="notes" label="Notes" value=form.notes rows=10 class="mono" hint="Markdown, with mathematics between dollar signs."/>
    </fieldset>
    <div class="actions"><button class="primary">Save</button></div>
  </form>
  <hr>
  <@ui.post "${planning.address(assignment)}/delete" "Delete this assignment" "danger"/>
</@layout.page>
