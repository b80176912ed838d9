// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the display match the state, in the background. An update asks the state for
 * a view under the lock, and then encodes and sends it without the lock.
 */

#include <linux/cleanup.h>
#include <linux/completion.h>
#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>

#include "../compat.h"
#include "display.h"

/**
 * struct charoled_waiter - one call of fsync(); the display's lock protects it
 * @link: its place in one of the display's two lists, until it has its result
 * @done: completed then
 * @error: the result
 */
struct charoled_waiter {
	struct list_head link;
	struct completion done;
	int error;
};

static struct workqueue_struct *charoled_workqueue;

static void charoled_wake_waiters(struct list_head *waiters, int error)
{
	struct charoled_waiter *waiter, *next;

	list_for_each_entry_safe(waiter, next, waiters, link) {
		list_del_init(&waiter->link);
		waiter->error = error;
		complete(&waiter->done);
	}
}

static void charoled_begin_update(struct charoled *display)
{
	lockdep_assert_held(&display->lock);

	charoled_state_begin_update(&display->state, &display->worker.view, ktime_get_ns());
	list_splice_init(&display->next_waiters, &display->current_waiters);
	display->update_is_current = display->worker.view.is_final;
}

static void charoled_encode_view(struct charoled_worker *worker)
{
	const struct charoled_view *view = &worker->view;

	worker->last_frame = worker->frame;
	charoled_encode(&view->picture, &view->counts, &view->fonts, &worker->last_frame,
			&worker->frame);
}

static void charoled_end_update(struct charoled *display, int error)
{
	struct charoled_worker *worker = &display->worker;
	enum charoled_outcome outcome = CHAROLED_UPDATED;

	if (error)
		outcome = worker->hardware.unreachable ? CHAROLED_BUS_FAILED :
							 CHAROLED_BACKLIGHT_FAILED;

	guard(mutex)(&display->lock);

	charoled_state_end_update(&display->state, &worker->view, worker->frame.rom, outcome,
				  ktime_get_ns());
	display->update_is_current = false;
	charoled_wake_waiters(&display->current_waiters, error);
}

/* The pause after a bus error is cut short for fsync(), but not for a mere write. */
static bool charoled_try_to_begin_update(struct charoled *display)
{
	guard(mutex)(&display->lock);

	if (charoled_state_awaits_retry(&display->state, ktime_get_ns()) &&
	    list_empty(&display->next_waiters))
		return false;

	charoled_begin_update(display);

	return true;
}

static void charoled_set_timer(struct charoled *display)
{
	s64 next;

	guard(mutex)(&display->lock);

	next = charoled_state_next_update(&display->state);
	if (display->running && next != CHAROLED_NEVER)
		hrtimer_start(&display->timer, ns_to_ktime(next), HRTIMER_MODE_ABS);
	else
		hrtimer_cancel(&display->timer);
}

static void charoled_work(struct work_struct *work)
{
	struct charoled *display = container_of(work, struct charoled, work);
	struct charoled_worker *worker = &display->worker;
	int ret;

	if (charoled_try_to_begin_update(display)) {
		charoled_encode_view(worker);
		ret = charoled_hardware_update(&worker->hardware, &worker->frame,
					       &worker->view.output);
		charoled_end_update(display, ret);
	}
	charoled_set_timer(display);
}

static enum hrtimer_restart charoled_timer(struct hrtimer *timer)
{
	struct charoled *display = container_of(timer, struct charoled, timer);

	queue_work(charoled_workqueue, &display->work);

	return HRTIMER_NORESTART;
}

/* To be called with the lock held, after every change of the state. */
void charoled_request_update(struct charoled *display)
{
	lockdep_assert_held(&display->lock);

	display->update_is_current = false;
	if (display->running)
		queue_work(charoled_workqueue, &display->work);
}

static int charoled_add_waiter(struct charoled *display, struct charoled_waiter *waiter)
{
	guard(mutex)(&display->lock);

	if (display->removed)
		return -ENODEV;

	/*
	 * If the running update includes all writes so far, wait for it. A new update
	 * would retry, and could hide the error from fsync().
	 */
	if (display->update_is_current) {
		list_add(&waiter->link, &display->current_waiters);
		return 0;
	}

	list_add(&waiter->link, &display->next_waiters);
	charoled_state_end_clear_delay(&display->state);
	charoled_request_update(display);

	return 0;
}

/**
 * charoled_sync() - wait until the display shows all that has been written so far
 * @display: the display
 * @interruptible: any signal ends the wait; otherwise only a fatal one does
 *
 * This waits for one update, so later writes can neither prolong the wait nor change
 * its result.
 *
 * Return: 0, the bus's error, -ENODEV or -ERESTARTSYS.
 */
int charoled_sync(struct charoled *display, bool interruptible)
{
	struct charoled_waiter waiter = {
		.done = COMPLETION_INITIALIZER_ONSTACK(waiter.done),
		.error = -ERESTARTSYS,
	};
	int ret;

	ret = charoled_add_waiter(display, &waiter);
	if (ret)
		return ret;

	if (interruptible)
		wait_for_completion_interruptible(&waiter.done);
	else
		wait_for_completion_killable(&waiter.done);

	guard(mutex)(&display->lock);
	list_del(&waiter.link);

	return waiter.error;
}

/* From here on, open files get ENODEV and never reach the bus. */
void charoled_mark_removed(struct charoled *display)
{
	guard(mutex)(&display->lock);

	WRITE_ONCE(display->removed, true);
	charoled_wake_waiters(&display->next_waiters, -ENODEV);
	charoled_wake_waiters(&display->current_waiters, -ENODEV);
}

void charoled_worker_init(struct charoled *display)
{
	INIT_WORK(&display->work, charoled_work);
	hrtimer_setup(&display->timer, charoled_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_LIST_HEAD(&display->next_waiters);
	INIT_LIST_HEAD(&display->current_waiters);
}

void charoled_worker_start(struct charoled *display)
{
	guard(mutex)(&display->lock);

	display->running = true;
	charoled_request_update(display);
}

/**
 * charoled_worker_stop() - show what has been written, and then leave the bus alone
 * @display: the display; nothing happens if its worker is stopped already
 * @power_off: turn off the display, its backlight and its supply as well
 */
void charoled_worker_stop(struct charoled *display, bool power_off)
{
	struct charoled_worker *worker = &display->worker;
	int ret;

	scoped_guard(mutex, &display->lock) {
		if (!display->running)
			return;
		display->running = false;
	}

	hrtimer_cancel(&display->timer);
	cancel_work_sync(&display->work);

	scoped_guard(mutex, &display->lock) {
		charoled_state_end_clear_delay(&display->state);
		charoled_begin_update(display);
	}
	charoled_encode_view(worker);
	ret = charoled_hardware_stop(&worker->hardware, &worker->frame, &worker->view.output,
				     power_off);
	charoled_end_update(display, ret);
}

int charoled_workqueue_create(void)
{
	/* It has high priority, because a late wake-up lengthens every character's wait. */
	charoled_workqueue = alloc_workqueue("charoled", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return charoled_workqueue ? 0 : -ENOMEM;
}

void charoled_workqueue_destroy(void)
{
	destroy_workqueue(charoled_workqueue);
}
